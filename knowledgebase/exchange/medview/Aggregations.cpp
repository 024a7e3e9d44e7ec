#include "knowledgebase/exchange/medview/Aggregations.h"

#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/exchange/TextDecoding.h"
#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Text.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace medview::mvd {
namespace {

QString unquoted(const QString &text)
{
    return cleaned(
        text.size() > 1 && text.startsWith('"') && text.endsWith('"') ? text.mid(1, text.size() - 2) : text);
}

Grouping readGrouping(const QString &name, const QString &path)
{
    static const QRegularExpression record(
        R"(^\s*\{\s*category\s*=\s*(.*?)\s*;\s*include\s*=\s*(YES|NO)\s*;\s*value\s*=\s*(.*?)\s*;\s*\})");
    static const QRegularExpression recordStart(R"(^\s*\{\s*category\b)");
    Grouping grouping{name};
    const QStringList lines = decodeText(readFile(path, VocabularyEntry::maxSourceBytes)).split('\n');
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const QRegularExpressionMatch match = record.match(lines[i]);
        if (!match.hasMatch() && recordStart.match(lines[i]).hasMatch())
            throw Error(tr("line %1 is not a whole record").arg(i + 1));
        const Mapping mapping{unquoted(match.captured(3)), unquoted(match.captured(1))};
        // MedView lists a value that is not grouped as its own group.
        if (match.capturedView(2) == u"YES" && !mapping.from.isEmpty() && !mapping.to.isEmpty()
            && mapping.from != mapping.to)
            grouping.mappings.append(mapping);
    }
    if (!lines.join(' ').contains("DecRecords"))
        throw Error(tr("it is not a MedView aggregation: it has no DecRecords"));
    return grouping;
}

bool fitsFormat(const QString &text)
{
    return std::ranges::none_of(
        text, [](QChar c) { return c.unicode() > 0xFF || QStringView(u"\";\n").contains(c); });
}

} // namespace

QList<VocabularyEntry> readAggregations(const QString &path)
{
    const QFileInfo source(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    const QFileInfoList files =
        source.isDir() ? QDir(path).entryInfoList({"*.mva"}, QDir::Files, QDir::Name) : QFileInfoList{source};
    if (files.isEmpty())
        throw Error(tr("%1: it holds no .mva file.").arg(QDir::toNativeSeparators(path)));

    QList<VocabularyEntry> entries;
    for (const QFileInfo &file : files) {
        try {
            const Grouping grouping =
                readGrouping(cleaned(QFileInfo(file.absolutePath()).completeBaseName()), file.filePath());
            entries.append(
                VocabularyEntry::from(VocabularyEntry::Kind::Classes, grouping, cleaned(file.baseName())));
        } catch (const Error &error) {
            throw Error(QDir::toNativeSeparators(file.filePath()) + ": " + error.message() + '.');
        }
    }
    return entries;
}

QString aggregationPath(const VocabularyEntry &entry, const QString &folder)
{
    static const QRegularExpression unfit(R"([./\\:*?"<>|;])");
    if (entry.attribute.isEmpty() || entry.attribute.contains(unfit))
        throw Error(tr(
            "MedView names the file after the attribute, so it needs one with no dot, slash or other sign in its name."));
    return folder + '/' + entry.attribute + ".mva";
}

QStringList writeAggregation(const VocabularyEntry &entry, const QString &folder)
{
    const QString path = aggregationPath(entry, folder);
    const Grouping grouping = entry.grouping();
    const QStringList classes = grouping.targets();
    QStringList losses;
    for (const NumericRange &range : grouping.ranges)
        losses << tr("the range %1").arg(range.name);

    QStringList records;
    QString definition;
    QSet<QString> grouped;
    for (const auto &[value, group] : grouping.mappings) {
        if (grouped.contains(value) || (containsText(classes, value) && !sameText(value, group))
            || !fitsFormat(value + group)) {
            losses << tr("%1 in %2").arg(value, group);
            continue;
        }
        grouped.insert(value);
        records << "\t\t{category = " + group + ";include = YES; value = \"" + value + "\";}";
        definition += '\'' + value + "' = '" + group + "'.\\n";
    }
    if (!QDir().mkpath(folder))
        throw Error(tr("The folder %1 cannot be created.").arg(QDir::toNativeSeparators(folder)));
    const QString text = "{\n\tDocAttribute = " + entry.attribute + ";\n\tDocDefinition = \"" + definition
        + "\";\n\tDecRecords = (\n" + records.join(",\n") + "\n\t);\n}\n";
    writeFileSafely(path, text.toLatin1());
    return losses;
}

} // namespace medview::mvd
