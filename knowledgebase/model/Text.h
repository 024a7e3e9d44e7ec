#pragma once

#include <QStringList>

#include <string_view>

namespace medview {

/// Marks text for translation, where there is no QObject to do it.
QString tr(const char *text);

/// As a value is stored: trimmed, in Unicode NFC.
QString cleaned(const QString &text);
/// As names and values are compared: letter case is ignored, and `å` stays apart from `a`.
QString folded(const QString &text);
bool sameText(QStringView a, QStringView b);
/// Where sameText() first finds the text among them; -1 if nowhere.
qsizetype indexOfText(const QStringList &texts, QStringView text);
bool containsText(const QStringList &texts, QStringView text);

QString fromUtf8(std::string_view bytes);
QString capitalised(QString text);
/// On one line and at most `most` characters long.
QString shortened(const QString &text, qsizetype most = 60);
/// "A, B and C", with the given last word.
QString joinedList(const QStringList &items, const QString &conjunction);
/// "1 patient", "1,204 patients".
QString counted(qint64 count, const QString &one, const QString &many);
QString countedExaminations(qint64 count);
QString countedPatients(qint64 count);

/// Insertions, deletions, substitutions and swaps of neighbours; `limit + 1` if there are more.
int editDistance(QStringView a, QStringView b, int limit);
/// Up to `most` of the candidates that could be what was meant, best first.
QStringList nearest(const QString &word, const QStringList &candidates, qsizetype most = 3);
/// Numbers by value and first, then other text in the user's alphabet.
bool sortsBefore(const QString &a, const QString &b);

} // namespace medview
