#pragma once

#include <QByteArray>
#include <QString>

namespace medview {

class Database;

/// Pictures, byte for byte as they arrived. One that several examinations share is stored once.
class PictureStore
{
public:
    static constexpr qint64 maxBytes = qint64{64} << 20U;

    explicit PictureStore(Database &database) : m_database(database) {}

    static QString sha256Of(const QByteArray &bytes);

    /// Returns its SHA-256.
    QString add(const QByteArray &bytes);
    bool contains(const QString &sha256);
    /// Throws StoreError if it is missing.
    QByteArray content(const QString &sha256);
    qint64 count();

private:
    Database &m_database;
};

} // namespace medview
