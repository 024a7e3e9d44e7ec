#pragma once

#include "knowledgebase/exchange/export/Extract.h"

namespace medview {

/// What one attribute holds in an export, for the formats that declare their columns first.
struct AttributeSurvey
{
    enum class Type : std::uint8_t { Text, Number, Date };
    struct Level
    {
        QString value;
        qint64 count = 0;
    };

    static constexpr qsizetype mostLevels = 1000;

    /// Empty unless it is a number that every program reads as it is written.
    static std::optional<int> decimalsOf(const QString &value);

    void add(const QStringList &values);
    /// Puts the levels in the protocol's order, and the others after them. `field` may be null.
    void finish(const Field *field);
    /// -1 if the value is none of the levels.
    qsizetype levelOf(const QString &value) const;

    QString name;
    Type type = Type::Text;
    qint64 recorded = 0;
    bool hasSeveral = false;
    /// It is text only because some values, such as `<5` and `not done`, are no numbers.
    bool hasStrays = false;
    bool hasTimes = false;
    /// Some number is written with a comma, or with a point.
    bool hasCommas = false;
    bool hasPoints = false;
    int decimals = 0;
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -std::numeric_limits<double>::infinity();
    /// In UTF-8, of all the values of one record together.
    qsizetype mostBytes = 0;
    /// The distinct values; empty for numbers, dates and notes, and if there are too many.
    QList<Level> levels{};

    qint64 numbers = 0;
    bool allAreDates = true;
    bool hasTooManyLevels = false;
    /// By valueKey().
    QHash<QString, qsizetype> levelPlaces{};
};

/// Gathers the attributes of an export: the chosen ones in their order, or else in the protocols'.
class Surveyor
{
public:
    explicit Surveyor(const Extract &extract);

    void add(const QList<Observation> &observations);
    QList<AttributeSurvey> finish();

private:
    const Extract &m_extract;
    QList<AttributeSurvey> m_surveys;
    /// By spelling, and by folded name.
    QHash<QString, qsizetype> m_places;
};

} // namespace medview
