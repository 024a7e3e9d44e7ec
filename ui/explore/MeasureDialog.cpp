#include "ui/explore/MeasureDialog.h"

#include "knowledgebase/analysis/Evaluation.h"
#include "knowledgebase/model/Text.h"
#include "ui/session/BusyIndicator.h"

#include <QComboBox>
#include <QHeaderView>
#include <QTableWidget>

namespace medview::ui {
namespace {

using analysis::Measure;

enum Part : std::uint8_t { Attribute, Weight, Span, Classes };

QTableWidgetItem *makeTick(const QString &text, bool isTicked)
{
    auto *item = new QTableWidgetItem(text);
    item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsUserCheckable);
    item->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
    return item;
}

double numberIn(const QTableWidgetItem &item, const QString &attribute)
{
    bool isNumber = true;
    const double number =
        item.text().trimmed().isEmpty() ? 0 : item.text().replace(',', '.').toDouble(&isNumber);
    if (!isNumber || number < 0 || !(number <= 1e9))
        throw Error(MeasureDialog::tr("“%1” for %2 is not a number of 0 or more.")
                        .arg(shortened(item.text()), attribute));
    return number;
}

} // namespace

MeasureDialog::MeasureDialog(QWidget *parent, Session &session, std::shared_ptr<analysis::Analyst> analyst,
                             const QString &name)
    : FormDialog(parent, tr("What makes cases alike"), tr("Save"))
    , m_session(session)
    , m_analyst(std::move(analyst))
    , m_request(session.worker())
    , m_name(addLine(tr("Name"), name))
    , m_table(new QTableWidget(0, 4))
    , m_label(new QComboBox)
{
    styleTable(m_table);
    m_table->setObjectName("measureTerms");
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_table->setHorizontalHeaderLabels(
        {tr("Attribute"), tr("Weight"), tr("Numbers are unlike at"), tr("Close through classes")});
    m_table->horizontalHeader()->setStretchLastSection(false);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setSectionResizeMode(Attribute, QHeaderView::Stretch);
    m_table->setMinimumSize(680, 260);
    addField(
        tr("Unknown answers are left out. Numbers are unlike at the whole range of the data, unless you give a difference."),
        m_table, 1);
    addField({}, buildTrial());
    connect(&m_request, &Request::failed, m_verdict, &QLabel::setText);
    load(name);
    ask([this] {
        analysis::saveMeasure(m_session.store(), measure());
        emit saved(measure().name);
    });
}

QWidget *MeasureDialog::buildTrial()
{
    QPushButton *scoreButton = makeButton(tr("Score"));
    QPushButton *learnButton = makeButton(tr("Learn weights"));
    QPushButton *none = makeButton(tr("Untick all"), "quiet");
    scoreButton->setObjectName("scoreMeasure");
    learnButton->setObjectName("learnWeights");
    m_label->setObjectName("measureLabel");
    m_label->setAccessibleName(tr("Label to predict"));
    m_label->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_verdict->setObjectName("measureVerdict");
    m_verdict->setMinimumHeight(2 * fontMetrics().height());
    connect(scoreButton, &QPushButton::clicked, this, &MeasureDialog::score);
    connect(learnButton, &QPushButton::clicked, this, &MeasureDialog::learn);
    connect(none, &QPushButton::clicked, this, [this] {
        for (int row = 0; row < m_table->rowCount(); ++row)
            m_table->item(row, Attribute)->setCheckState(Qt::Unchecked);
    });
    return holding(
        column({row({none, makeLabel(tr("To predict"), "muted"), {m_label, 1}, learnButton, scoreButton}),
                row({{m_verdict, 1}, new BusyIndicator(m_request)})}));
}

void MeasureDialog::load(const QString &name)
{
    m_request.run(
        [analyst = m_analyst, name](Searcher &searcher, const Progress &progress) {
            analyst->attach(searcher, progress);
            return std::pair(analyst->findings(), analysis::measureNamed(searcher.store(), name));
        },
        [this](std::pair<QStringList, Measure> loaded) {
            auto &[findings, start] = loaded;
            for (const QString &attribute : start.terms.isEmpty() ? findings : QStringList())
                start.terms.append({attribute});
            const Vocabulary &vocabulary = m_session.catalogue().vocabulary();
            m_attributes = findings;
            for (const Vocabulary::CombinedAttribute &combined : vocabulary.combinedAttributes())
                m_attributes << combined.name;
            for (const QString &attribute : std::as_const(m_attributes))
                m_label->addItem(shortened(m_session.wording().label(attribute)), attribute);
            m_label->setCurrentIndex(
                std::max({0, m_label->findData("Diagnosis"), m_label->findData("class")}));
            showMeasure(start);
        });
}

void MeasureDialog::showMeasure(const Measure &shown)
{
    QList<Measure::Term> terms = shown.terms;
    for (const QString &attribute : std::as_const(m_attributes)) {
        if (std::ranges::find(terms, attribute, &Measure::Term::attribute) == terms.end())
            terms.append({attribute, 0});
    }
    m_table->setRowCount(static_cast<int>(terms.size()));
    for (int row = 0; const Measure::Term &term : std::as_const(terms)) {
        m_table->setItem(row, Attribute,
                         makeTick(m_session.wording().label(term.attribute), term.weight > 0));
        m_table->item(row, Attribute)->setData(Qt::UserRole, term.attribute);
        m_table->setItem(row, Weight,
                         new QTableWidgetItem(QString::number(term.weight > 0 ? term.weight : 1)));
        m_table->setItem(row, Span,
                         new QTableWidgetItem(term.span > 0 ? QString::number(term.span) : QString()));
        const bool hasClasses = !m_session.catalogue().vocabulary().classesOf(term.attribute).isEmpty();
        m_table->setItem(row++, Classes, hasClasses ? makeTick({}, term.usesClasses) : new QTableWidgetItem);
        m_table->item(row - 1, Classes)
            ->setFlags(m_table->item(row - 1, Classes)->flags() & ~Qt::ItemIsEditable);
    }
}

Measure MeasureDialog::measure() const
{
    Measure built{cleaned(m_name->text())};
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const QTableWidgetItem &name = *m_table->item(row, Attribute);
        const QVariant usesClasses = m_table->item(row, Classes)->data(Qt::CheckStateRole);
        if (name.checkState() == Qt::Checked)
            built.terms.append({name.data(Qt::UserRole).toString(),
                                numberIn(*m_table->item(row, Weight), name.text()),
                                numberIn(*m_table->item(row, Span), name.text()),
                                !usesClasses.isValid() || usesClasses.toInt() == Qt::Checked});
    }
    if (built.terms.isEmpty())
        throw Error(tr("Tick at least one attribute."));
    return built;
}

void MeasureDialog::learn()
try {
    const QString label = m_label->currentData().toString();
    m_request.run(
        [analyst = m_analyst, start = measure(), label](Searcher &searcher, const Progress &progress) {
            analyst->attach(searcher, progress);
            return analysis::learnedMeasure(*analyst, start, label);
        },
        [this, label](Measure learned) {
            std::ranges::stable_sort(learned.terms, std::greater(), &Measure::Term::weight);
            showMeasure(learned);
            m_learnedFrom = label;
            m_verdict->setText(tr("Each weight is now how much that attribute tells of the label."));
        });
} catch (const Error &error) {
    m_verdict->setText(error.message());
}

void MeasureDialog::score()
try {
    constexpr std::size_t neighbours = 5;
    const QString label = m_label->currentData().toString();
    const bool learns = label == m_learnedFrom;
    m_request.run(
        [analyst = m_analyst, tried = measure(), label, learns](Searcher &searcher,
                                                                const Progress &progress) {
            analyst->attach(searcher, progress);
            return analysis::Evaluation::of(*analyst, tried, label, neighbours, learns);
        },
        [this, learns](const analysis::Evaluation &result) {
            QString text =
                tr("The five nearest other patients predict %1 of %2 (%3); always guessing the commonest gives %4.")
                    .arg(QLocale().toString(result.correct), countedExaminations(result.total),
                         analysis::formatPercent(result.correct, result.total),
                         analysis::formatPercent(result.baseline, result.total));
            if (result.total < result.labelled)
                text += ' ' + tr("They are a random sample.");
            m_verdict->setText(learns ? text + ' ' + tr("The weights were learned anew without each patient.")
                                      : text);
        });
} catch (const Error &error) {
    m_verdict->setText(error.message());
}

} // namespace medview::ui
