#include "knowledgebase/exchange/table/Grid.h"

#include "knowledgebase/exchange/table/Workbook.h"
#include "knowledgebase/model/Text.h"

#include <QFile>
#include <QXmlStreamReader>

namespace medview::table {
namespace {

/// Of `BC12`; -1 if it names none.
qsizetype columnOf(QStringView reference)
{
    qsizetype number = 0;
    for (const QChar c : reference) {
        if (c >= u'A' && c <= u'Z' && number <= Grid::maxColumns)
            number = (26 * number) + (c.unicode() - u'A' + 1);
    }
    return number - 1;
}

class SheetGrid final : public Grid
{
public:
    SheetGrid(const QString &path, const QString &name) : m_book(path)
    {
        m_part = std::ranges::find(m_book.sheets(), name, &Workbook::Sheet::name)->part;
        m_book.loadStringsAndStyles();
    }

    void read(const Visit &visit, const Progress &progress) override
    {
        m_row = {};
        m_book.stream(
            m_part,
            [&](QXmlStreamReader &reader) {
                if (reader.isStartElement())
                    start(reader);
                else if (reader.name() == u"c" && m_awaitsResult && remarks.isEmpty())
                    remarks
                        << tr("The formula in %1%2, and perhaps others, has never been calculated and is unknown. Open and save the workbook to mend that")
                               .arg(columnLetters(m_row.cells.size() - 1))
                               .arg(m_row.number);
                return !reader.isEndElement() || reader.name() != u"row" || isBlank(m_row) || visit(m_row);
            },
            progress);
    }

private:
    void start(QXmlStreamReader &reader)
    {
        if (reader.name() == u"row") {
            const qint64 number = reader.attributes().value("r").toLongLong();
            m_row = {number > 0 ? number : m_row.number + 1};
        } else if (reader.name() == u"c") {
            const QXmlStreamAttributes attributes = reader.attributes();
            const qsizetype column = std::max(columnOf(attributes.value("r")), m_row.cells.size());
            if (column >= maxColumns)
                throw Error(tr("it has more than the limit of 16,384 columns"));
            m_row.cells.resize(column + 1);
            m_type = attributes.value("t").toString();
            m_style = attributes.value("s").toInt();
            m_awaitsResult = false;
        } else if (reader.name() == u"f") {
            m_awaitsResult = true;
        } else if (reader.name() == u"is" && !m_row.cells.isEmpty()) {
            m_row.cells.last() = Workbook::readString(reader);
        } else if (reader.name() == u"v" && !m_row.cells.isEmpty()) {
            m_row.cells.last() = cellOf(Workbook::readText(reader));
            m_awaitsResult &= m_row.cells.last().isEmpty() && m_type != u"str";
        }
    }

    QString cellOf(const QString &value) const
    {
        if (m_type == u"s")
            return m_book.sharedString(value.toLongLong());
        if (m_type == u"b")
            return value == u"0" ? QStringLiteral("FALSE") : QStringLiteral("TRUE");
        bool isNumber = m_type.isEmpty() || m_type == u"n";
        const double number = isNumber ? value.toDouble(&isNumber) : 0;
        return isNumber ? m_book.shown(number, m_style) : value;
    }

    Workbook m_book;
    QString m_part;
    Row m_row;
    QString m_type;
    int m_style = 0;
    bool m_awaitsResult = false;
};

} // namespace

bool looksLikeZip(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(4) == "PK\x03\x04";
}

QList<SheetName> sheetsOf(const QString &path)
{
    QList<SheetName> names;
    for (const Workbook book(path); const Workbook::Sheet &sheet : book.sheets())
        names.append({sheet.name, sheet.isHidden});
    return names;
}

std::unique_ptr<Grid> openSheet(const QString &path, const QString &sheet)
{
    return std::make_unique<SheetGrid>(path, sheet);
}

} // namespace medview::table
