#include "ui/explore/plots/Plots.h"

#include "knowledgebase/model/Text.h"
#include "ui/widgets/Controls.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QMimeData>
#include <QPainter>
#include <QShortcut>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QTextDocument>

namespace medview::ui {
namespace {

using Kind = analysis::View::Kind;

QString htmlOf(const analysis::TextTable &table)
{
    QString html = "<table cellspacing='0' cellpadding='4'>";
    for (bool isHeader = true; const QStringList &row : table.toRows()) {
        html += "<tr>";
        for (const QString &cell : row)
            html += QStringLiteral("<td style='white-space:pre; border-bottom:1px solid #a8b2bc;%1'>%2</td>")
                        .arg(isHeader ? "font-weight:600" : "",
                             cell.left(160).toHtmlEscaped().replace('\n', "<br>"));
        html += "</tr>";
        isHeader = false;
    }
    return html + "</table>";
}

/// A cross-table, a baseline table, or a list of patterns.
class TableFigure final : public FigureView
{
public:
    explicit TableFigure(Store &store) : FigureView(store), m_model(*this), m_table(new QTableView)
    {
        styleTable(m_table);
        m_table->setObjectName("figureTable");
        m_table->setModel(&m_model);
        m_table->setItemDelegate(new Delegate(*this));
        m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
        m_table->setSelectionMode(QAbstractItemView::NoSelection);
        m_table->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
        m_table->horizontalHeader()->setStretchLastSection(false);
        m_table->horizontalHeader()->setFont(emphasised(smaller(font())));
        setLayout(column({m_table}));
        setFocusProxy(m_table);

        const auto pickAt = [this](const QModelIndex &index) {
            // These findings are those of the selection, which a click would change under the pointer.
            if (const Mark mark = namedAt(index); kind() != Kind::Findings && !mark.rows.isEmpty())
                pick({&mark}, QApplication::keyboardModifiers().testFlag(Qt::ControlModifier));
        };
        const auto activate = [this](const QModelIndex &index) {
            if (const Mark mark = namedAt(index); !mark.rows.isEmpty())
                emit activated(mark);
        };
        const auto bind = [this](const QKeySequence &keys, const std::function<void()> &action) {
            connect(new QShortcut(keys, m_table, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
                    this, action);
        };
        connect(m_table, &QTableView::clicked, this, pickAt);
        connect(m_table, &QTableView::doubleClicked, this, activate);
        bind(Qt::Key_Space, [=, this] { pickAt(m_table->currentIndex()); });
        bind(Qt::Key_Return, [=, this] { activate(m_table->currentIndex()); });
        bind(QKeySequence::Copy, [this] { copy(); });
    }

    ~TableFigure() override { delete m_table; }
    TableFigure(const TableFigure &) = delete;
    TableFigure &operator=(const TableFigure &) = delete;

    void draw(QPainter &painter, const QRectF &area) override
    {
        painter.save();
        painter.translate(area.topLeft());
        document()->drawContents(&painter);
        painter.restore();
    }

    QSizeF drawnSize() const override { return document()->size(); }

private:
    class Model final : public QAbstractTableModel
    {
    public:
        explicit Model(const TableFigure &owner) : m_owner(owner) {}

        void reset()
        {
            beginResetModel();
            endResetModel();
        }
        int rowCount(const QModelIndex &parent) const override
        {
            return parent.isValid() ? 0 : static_cast<int>(m_owner.figure().table.rows.size());
        }
        int columnCount(const QModelIndex &parent) const override
        {
            return parent.isValid() ? 0 : static_cast<int>(m_owner.figure().table.header.size());
        }
        QVariant data(const QModelIndex &index, int role) const override
        {
            if (role == Qt::ToolTipRole && !m_owner.cellAt(index).rows.isEmpty()) {
                const Mark &cell = m_owner.cellAt(index);
                return asToolTip(cell.value.left(400) + '\n' + m_owner.describe(cell).section('\n', 1));
            }
            return role == Qt::DisplayRole ? m_owner.cellAt(index).label : QVariant();
        }
        QVariant headerData(int section, Qt::Orientation orientation, int role) const override
        {
            if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
                return {};
            const QString text = m_owner.figure().table.header.value(section);
            return role == Qt::ToolTipRole ? asToolTip(text) : wrapped(text);
        }

    private:
        static QString wrapped(const QString &text)
        {
            constexpr qsizetype lineLength = 13;
            QStringList lines(1);
            for (const QString &word : text.section('\n', 0, 0).left(60).split(' ')) {
                if (lines.last().size() + word.size() > lineLength && !lines.last().isEmpty())
                    lines.emplace_back();
                lines.last() = (lines.last() + ' ' + shortened(word, 2 * lineLength)).trimmed();
            }
            return (lines.mid(0, 3).join('\n') + '\n' + text.section('\n', 1)).trimmed();
        }

        const TableFigure &m_owner;
    };

    /// The first line of a cell is its point, and the selected share lies behind it as a bar.
    class Delegate final : public QStyledItemDelegate
    {
    public:
        explicit Delegate(TableFigure &owner) : QStyledItemDelegate(&owner), m_owner(owner) {}

        QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
        {
            const QSize size =
                QFontMetrics(smaller(option.font)).size(0, m_owner.cellAt(index).label.left(400));
            const int room = m_owner.m_table->columnWidth(0) - space::medium;
            const int height = index.column() > 0
                ? size.height()
                : QFontMetrics(emphasised(smaller(option.font)))
                      .boundingRect(0, 0, room, 0, Qt::TextWordWrap, m_owner.cellAt(index).label.left(200))
                      .height();
            return {std::min(size.width(), 420) + space::large + 2, height + space::medium};
        }
        void paint(QPainter *painter, const QStyleOptionViewItem &option,
                   const QModelIndex &index) const override
        {
            const Mark &cell = m_owner.cellAt(index);
            const QRectF box = option.rect;
            painter->save();
            if (m_owner.selection() != nullptr && m_owner.selectedOf(cell) > 0
                && m_owner.kind() != Kind::Findings) {
                painter->fillRect(box, colour(Colour::AccentSoft));
                painter->fillRect(QRectF(box.left(), box.bottom() - 4,
                                         std::max(2.0, box.width() * m_owner.litShare(cell)), 3),
                                  colour(Colour::Accent));
            }
            painter->fillRect(QRectF(box.left(), box.bottom() - 1, box.width(), 1), colour(Colour::Border));
            painter->setPen(colour(Colour::AccentText));
            if (option.state.testFlag(QStyle::State_HasFocus))
                painter->drawRect(box.adjusted(0, 0, -1, -1));
            const bool isHeading =
                index.column() == 0 && m_owner.kind() == Kind::Baseline && !cell.label.startsWith(' ');
            painter->setFont(isHeading ? emphasised(smaller(option.font)) : smaller(option.font));
            QRectF line = box.adjusted(space::small, space::tight, -space::tight, 0);
            painter->setPen(colour(Colour::Text));
            if (index.column() == 0)
                painter->drawText(line, Qt::TextWordWrap, cell.label.left(200));
            for (bool isFirst = true;
                 const QString &text : index.column() > 0 ? cell.label.split('\n') : QStringList()) {
                painter->setPen(colour(std::exchange(isFirst, false) ? Colour::Text : Colour::Muted));
                painter->drawText(
                    line, 0,
                    painter->fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(line.width())));
                line.setTop(line.top() + painter->fontMetrics().height());
            }
            painter->restore();
        }

    private:
        const TableFigure &m_owner;
    };

    const Mark &cellAt(const QModelIndex &index) const
    {
        return figure()
            .table.rows.at(static_cast<std::size_t>(index.row()))
            .at(static_cast<std::size_t>(index.column()));
    }

    /// Under the name of what it counts, and not the cell's text.
    Mark namedAt(const QModelIndex &index) const
    {
        const bool isPattern = kind() == Kind::Findings || kind() == Kind::Rules;
        Mark mark = index.isValid() ? cellAt(isPattern ? index.siblingAtColumn(0) : index) : Mark();
        mark.label = mark.value;
        return mark;
    }

    std::unique_ptr<QTextDocument> document() const
    {
        auto text = std::make_unique<QTextDocument>();
        text->setDefaultFont(smaller(font()));
        text->setHtml(htmlOf(figure().table));
        return text;
    }

    void copy() const
    {
        auto *content = new QMimeData;
        content->setHtml(htmlOf(figure().table));
        content->setText(document()->toPlainText());
        QApplication::clipboard()->setMimeData(content);
    }

    void fitColumns()
    {
        m_table->resizeColumnsToContents();
        const int others = m_table->horizontalHeader()->length() - m_table->columnWidth(0);
        m_table->setColumnWidth(0,
                                std::clamp(width() - others - space::large,
                                           std::min(130, m_table->columnWidth(0)), m_table->columnWidth(0)));
        m_table->resizeRowsToContents();
    }

    void resizeEvent(QResizeEvent * /*event*/) override { fitColumns(); }

    void noteChange(Change change) override
    {
        if (change == Change::Figure) {
            m_model.reset();
            m_table->setAccessibleName(figure().title);
            fitColumns();
        }
        m_table->viewport()->update();
    }

    Model m_model;
    QTableView *m_table;
};

} // namespace

FigureView *makeTableFigure(Store &store)
{
    return new TableFigure(store);
}

} // namespace medview::ui
