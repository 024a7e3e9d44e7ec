#pragma once

#include <QDate>
#include <QString>

#include <optional>

namespace medview {

enum class Sex : std::uint8_t { Female, Male };

/// What a MedView patient code says of its patient. A code of any other shape says nothing.
///
/// The shapes are 1-2 letters and 4 digits, or 3 capitals and 6 digits, then century (9 or 0),
/// year and sex (0 female, 1 male): `Q12349570` is a woman born in 1957.
struct PatientCode
{
    static std::optional<PatientCode> parse(const QString &code);

    int birthYear = 0;
    Sex sex = Sex::Female;
};

} // namespace medview
