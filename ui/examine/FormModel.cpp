#include "ui/examine/FormModel.h"

#include "knowledgebase/exchange/Source.h"
#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/PictureStore.h"

#include <QFileInfo>

namespace medview::ui {
namespace {

bool isDenial(const QString &value)
{
    return sameText(value, u"Nej") || sameText(value, u"No");
}

bool isInRange(const Field &field, const QString &value)
{
    const auto quantity = Quantity::parse(value);
    return quantity && (quantity->unit.isEmpty() || sameText(quantity->unit, field.unit))
        && quantity->number >= field.minimum.value_or(quantity->number)
        && quantity->number <= field.maximum.value_or(quantity->number);
}

} // namespace

QString describeRange(const Field &field)
{
    const QString range = field.minimum && field.maximum
        ? FormModel::tr("%1 to %2").arg(*field.minimum).arg(*field.maximum)
        : QString();
    return (range + ' ' + field.unit).trimmed();
}

void FormModel::setProtocol(const Protocol &protocol, const Wording &wording)
{
    beginResetModel();
    m_protocol = protocol;
    m_wording = wording;
    m_rows.clear();
    int section = 0;
    for (const Section &source : protocol.sections) {
        m_rows.append({source.title.in(wording.language()), section});
        for (const Field &field : source.fields)
            m_rows.append({wording.label(field.name), section, field});
        ++section;
    }
    endResetModel();
}

void FormModel::setWording(const Wording &wording)
{
    m_wording = wording;
    if (!m_rows.isEmpty())
        emit dataChanged(index(0), index(rowCount() - 1));
}

QString FormModel::shown(int row, qsizetype value) const
{
    return m_wording.shown(at(row).field.name, at(row).values.at(value));
}

bool FormModel::choose(int row, const QString &value)
{
    Row &target = m_rows[row];
    if (target.field.kind == Field::Kind::Number && !isInRange(target.field, value)) {
        const QString range = describeRange(target.field);
        setError(row, range.isEmpty() ? tr("Enter a number.") : tr("Enter a number: %1.").arg(range));
        return false;
    }
    // "No" and a finding cannot both be the answer.
    if (target.field.kind != Field::Kind::Several || isDenial(value))
        target.values.clear();
    target.values.removeIf(isDenial);
    if (!target.values.contains(value, Qt::CaseInsensitive))
        target.values << value;
    announce(row);
    return true;
}

bool FormModel::addPicture(int row, const QString &path)
try {
    const QByteArray bytes = readFile(path, PictureStore::maxBytes);
    requirePicture(bytes);
    if (!at(row).pictures.contains(bytes)) {
        m_rows[row].values << cleaned(QFileInfo(path).fileName());
        m_rows[row].pictures << bytes;
    }
    announce(row);
    return true;
} catch (const Error &error) {
    setError(row, QFileInfo(path).fileName() + ": " + error.message() + '.');
    return false;
}

void FormModel::setNote(int row, const QString &text)
{
    m_rows[row].values = text.trimmed().isEmpty() ? QStringList() : QStringList(text);
    announce(row);
}

void FormModel::removeValue(int row, qsizetype value)
{
    m_rows[row].values.removeAt(value);
    if (!at(row).pictures.isEmpty())
        m_rows[row].pictures.removeAt(value);
    announce(row);
}

void FormModel::setError(int row, const QString &error)
{
    if (std::exchange(m_rows[row].error, error) != error)
        emit dataChanged(index(row), index(row));
}

void FormModel::announce(int row)
{
    m_rows[row].error.clear();
    emit dataChanged(index(row), index(row));
}

bool FormModel::hasAnswers() const
{
    return std::ranges::any_of(m_rows, [](const Row &row) { return !row.values.isEmpty(); });
}

int FormModel::fieldBeside(int row, int direction) const
{
    for (row += direction; row >= 0 && row < rowCount(); row += direction) {
        if (!at(row).isHeading())
            return row;
    }
    return -1;
}

int FormModel::headingOf(int section) const
{
    return static_cast<int>(std::ranges::find(m_rows, section, &Row::section) - m_rows.begin());
}

Examination FormModel::toExamination() const
{
    Examination examination;
    for (const Row &row : m_rows) {
        for (const QString &value : row.values)
            examination.add(row.field.name, value);
        for (qsizetype i = 0; i < row.pictures.size(); ++i)
            examination.pictures.append({PictureStore::sha256Of(row.pictures[i]), row.values[i]});
    }
    return examination;
}

QList<QByteArray> FormModel::pictures() const
{
    QList<QByteArray> all;
    for (const Row &row : m_rows)
        all += row.pictures;
    return all;
}

int FormModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

QVariant FormModel::data(const QModelIndex &index, int role) const
{
    if (role == Qt::AccessibleDescriptionRole)
        return at(index.row()).values.join(", ");
    return role == Qt::DisplayRole ? at(index.row()).label : QVariant();
}

} // namespace medview::ui
