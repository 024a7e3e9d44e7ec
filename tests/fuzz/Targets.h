#pragma once

#include <QByteArrayList>
#include <QString>

#include <map>

/// What each parser is given by the fuzzer, and by the test that replays its findings.
///
/// A target returns if its input is read, or refused in words for the user. Anything that it
/// throws is a finding.
namespace medview::fuzz {

using Target = void (*)(const QByteArray &input);

/// By name, which is also that of its folder in tests/fuzz/corpus.
const std::map<QString, Target> &targets();

/// A program and a query.
void tryGisela(const QByteArray &input);
/// A definition, rules and a query. With no rules, they are generated.
void tryGcla(const QByteArray &input);

/// Lines of `%%%` divide an input that stands for several texts.
QByteArrayList partsOf(const QByteArray &input);

} // namespace medview::fuzz
