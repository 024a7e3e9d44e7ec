#pragma once

#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Grouping.h"

namespace medview {

/// Ordered so that `and` is the minimum and `or` the maximum.
enum class Truth : std::uint8_t { No, Unknown, Yes };

/// A fault in a query. The position counts UTF-16 units from 0.
class QueryError : public Error
{
public:
    QueryError(const QString &cause, qsizetype position, qsizetype length = 1)
        : Error(cause)
        , m_position(position)
        , m_length(length)
    {}

    qsizetype position() const { return m_position; }
    qsizetype length() const { return m_length; }

private:
    qsizetype m_position;
    qsizetype m_length;
};

/// A search, as a tree. The Finder's rows and the query text are two views of it.
struct Query
{
    static constexpr qsizetype maxLength = 20'000;
    static constexpr int maxNesting = 50;
    /// After saved searches have been written out.
    static constexpr int maxCriteria = 5000;

    enum class Kind : std::uint8_t {
        And, ///< With no parts it holds for every examination.
        Or,
        Not,
        Test,
        Ever,
        FirstVisit,
        LastVisit,
        Then,  ///< Two parts.
        Saved, ///< Has no part until it is resolved, and then the search it names.
    };
    enum class Operator : std::uint8_t {
        Is,
        IsNot,
        Any,
        All,
        Only,
        Exactly,
        Less,
        AtMost,
        Greater,
        AtLeast,
        Between,
        Contains,
        Missing,
        Recorded,
    };

    /// Blank text gives the query that holds everywhere. Throws QueryError.
    static Query parse(const QString &text);
    static Query test(const QString &attribute, Operator op, const QStringList &values = {});
    static Query group(Kind kind, std::vector<Query> parts);

    /// Text that parse() reads back.
    QString toText() const;
    bool isEverything() const { return kind == Kind::And && parts.empty(); }

    Kind kind = Kind::And;
    std::vector<Query> parts{};
    /// The attribute of a test, or the name of a saved search.
    QString name{};
    Operator op = Operator::Is;
    QStringList values{};
    /// Set by resolving, where `anything` is not the name of a real attribute.
    bool isAllText = false;
    /// Of `then`; empty for no limit.
    std::optional<int> withinDays{};
    /// Where the name and the first value stand in the text, for errors.
    qsizetype position = 0;
    qsizetype valuePosition = 0;
};

/// `anything contains "text"` looks in every recorded value and the patient code.
inline const QString anything = QStringLiteral("anything");

/// As it is written in a query: `=`, `any`, `is missing`.
QString operatorText(Query::Operator op);
bool takesList(Query::Operator op);
bool isComparison(Query::Operator op);
/// In quotes, if a query needs them round it.
QString quotedForQuery(const QString &text);

/// The pattern modes of the thesis: how many attributes must fit, and how each must.
struct PatternMode
{
    /// `all-all`, `all-some`, `some-all` and `some-some`.
    static QList<PatternMode> all();

    QString name;
    Query::Kind joiner;
    Query::Operator op;
};

/// What a comparison asks of a value.
struct Comparison
{
    /// Stands for dates; any other scale is a unit, or empty for a number in any unit.
    static inline const QString dateScale = QStringLiteral("<date>");

    /// Throws QueryError if the test's values are not numbers, or dates, of one kind.
    static Comparison of(const Query &test);
    /// A value's number on a scale: for a date, that of its day.
    static std::optional<double> measure(const QString &foldedValue, const QString &scale);

    bool admits(double number) const;

    QString scale;
    NumericRange range;
};

} // namespace medview
