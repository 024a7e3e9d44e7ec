#include "knowledgebase/store/PictureStore.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/Chain.h"
#include "knowledgebase/store/Database.h"

namespace medview {

QString PictureStore::sha256Of(const QByteArray &bytes)
{
    return QString::fromLatin1(chain::sha256(bytes).toHex());
}

QString PictureStore::add(const QByteArray &bytes)
{
    QString sha256 = sha256Of(bytes);
    Transaction transaction(m_database);
    if (!contains(sha256))
        m_database.execute("INSERT INTO picture (sha256, content) VALUES (?, ?)", {sha256, bytes});
    transaction.commit();
    return sha256;
}

bool PictureStore::contains(const QString &sha256)
{
    return m_database.scalar("SELECT 1 FROM picture WHERE sha256 = ?", {sha256}).isValid();
}

QByteArray PictureStore::content(const QString &sha256)
{
    const QVariant bytes = m_database.scalar("SELECT content FROM picture WHERE sha256 = ?", {sha256});
    if (!bytes.isValid())
        throw StoreError(tr("A stored picture is missing: %1.").arg(sha256));
    return bytes.toByteArray();
}

qint64 PictureStore::count()
{
    return m_database.scalar("SELECT COUNT(*) FROM picture").toLongLong();
}

} // namespace medview
