#pragma once

#include "knowledgebase/model/VisitDate.h"

/// The ways in which people and spreadsheets write dates and numbers.
namespace medview::table {

enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };

/// Text in the shape of a date, whether or not such a day exists.
struct DateSpelling
{
    /// Figures with `-`, `/` or `.`, or an English or Swedish month's name; then optionally a time.
    static std::optional<DateSpelling> parse(const QString &text);

    /// Empty if there is no such day. A year of two digits is the latest that is not in the future.
    std::optional<VisitDate> in(DateOrder order) const;

    std::array<int, 3> parts{};
    /// Set where the spelling itself tells.
    std::optional<DateOrder> ownOrder{};
    bool hasShortYear = false;
    /// Set if one is written, and then invalid if there is no such time.
    std::optional<QTime> time{};
};

/// Excel's count of days, in its 1900 system. Empty before March 1900, where that is wrong, and after 9999.
std::optional<VisitDate> dateOfSerial(double serial);
double serialOf(const VisitDate &date);

enum class DecimalMark : std::uint8_t { Point, Comma };

struct NumberSpelling
{
    /// A bare number, perhaps with its thousands grouped. `007` is a code, and no number.
    static std::optional<NumberSpelling> parse(const QString &text);

    /// With no groups, and otherwise as it was written.
    static QString plain(const QString &text, DecimalMark mark);

    enum class Evidence : std::uint8_t {
        None,
        Certain,  ///< The decimal mark is `mark`.
        Doubtful, ///< It holds `mark` as `1,234` does, where that could also group thousands.
    };

    Evidence evidence = Evidence::None;
    DecimalMark mark = DecimalMark::Point;
};

bool isNumberOrDate(const QString &text);

} // namespace medview::table
