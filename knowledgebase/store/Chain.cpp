#include "knowledgebase/store/Chain.h"

#include "knowledgebase/store/Database.h"

#include <QRandomGenerator>
#include <QtEndian>

#include <openssl/sha.h>

namespace medview::chain {

QByteArray sha256(QByteArrayView bytes)
{
    // OpenSSL's is several times as fast as Qt's, which an import would feel.
    std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
    SHA256(reinterpret_cast<const unsigned char *>(bytes.data()), static_cast<std::size_t>(bytes.size()),
           digest.data());
    return QByteArrayView(digest).toByteArray();
}

QByteArray newSalt()
{
    std::array<quint32, 4> words{};
    QRandomGenerator::system()->fillRange(words.data(), words.size());
    return {reinterpret_cast<const char *>(words.data()), sizeof(words)};
}

Digest &Digest::operator<<(const QByteArray &field)
{
    const quint32 length = qToBigEndian(static_cast<quint32>(field.size()));
    m_bytes.append(reinterpret_cast<const char *>(&length), sizeof(length)).append(field);
    return *this;
}

} // namespace medview::chain

namespace medview {

QByteArray revisionDigestOf(const Rows &row)
{
    chain::Digest digest(row.bytes(0));
    for (int column = 1; column < chain::chainedColumns; ++column)
        digest << (row.value(column).isNull() ? QByteArray() : row.bytes(column));
    return digest.result();
}

QByteArray documentDigestOf(const Rows &row)
{
    chain::Digest digest;
    for (int column = 0; column < chain::digestedColumns; ++column)
        digest << row.bytes(column);
    return digest.result();
}

} // namespace medview
