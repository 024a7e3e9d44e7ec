#pragma once

#include <QList>
#include <QString>

/// The viewer's HTML. Each function escapes every text that it is given, but for `content`.
namespace medview::web {

struct Frame
{
    QString baseName;
    bool isSynthetic = false;
    bool searchesPictures = false;
    QString query;
};

struct Link
{
    QString caption;
    QString address;
    bool isCurrent = false;
};

struct PatientRow
{
    QString address;
    QString code;
    QString description;
    QString date;
    QString diagnosis;
};

struct Tile
{
    QString smallAddress;
    QString fullAddress;
    QString patientAddress;
    QString code;
    QString date;
    QString caption;
};

struct Paging
{
    qint64 first = 0;
    qint64 end = 0;
    qint64 total = 0;
    qint64 step = 0;
};

QString framed(const Frame &frame, const QString &content);
QString heading(const QString &text);
QString notice(const QString &text);
QString problem(const QString &text);
QString patientTable(const QList<PatientRow> &rows);
QString tileGrid(const QList<Tile> &tiles);
QString pager(const Paging &paging, const QString &page, const QString &query);
QString summaryPage(const QList<Link> &templates, const QList<Link> &languages, const QString &language,
                    const QString &content);

} // namespace medview::web
