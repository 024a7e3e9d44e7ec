#pragma once

#include <QString>

/// What the name of an attribute, or the look of a value, says about whether it points to a person.
/// The words are English and Swedish.
namespace medview::telling {

bool namesIdentifier(const QString &name);
/// `Born`, which is as often a country as a year.
bool namesBirth(const QString &name);
bool namesNote(const QString &name);
bool namesDate(const QString &name);
bool namesAgeInYears(const QString &name);

/// It holds a date, a long number or contact details, or is long text.
bool isTelling(const QString &value);
/// It reads as a remark, or may hold a day and month. That tells only if no other patient has it.
bool mayBeTelling(const QString &value);
/// Its runs of digits, but for those that a unit follows.
QStringList bareNumbersIn(const QString &value);
/// `97`, `97y`, `>95` and `95-99` are above 90; `240 months` is not.
bool isAgeAbove(const QString &value, int years);

} // namespace medview::telling
