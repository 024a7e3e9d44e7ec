#pragma once

#include "knowledgebase/store/index/RowSet.h"

#include <QByteArray>
#include <QtEndian>

#include <stdexcept>
#include <string_view>

namespace medview {

/// The stored index cannot be trusted, and has to be rebuilt from the records.
class DamagedIndex : public std::runtime_error
{
public:
    DamagedIndex() : std::runtime_error("the search index is damaged, and could not be rebuilt") {}
};

/// Writes the parts of the index: little-endian numbers, and byte strings after their length.
class ByteWriter
{
public:
    template<typename Number>
    void number(Number value)
    {
        m_bytes.resize(m_bytes.size() + qsizetype{sizeof value});
        qToLittleEndian(value, m_bytes.end() - sizeof value);
    }
    void text(QByteArrayView bytes)
    {
        number(static_cast<quint32>(bytes.size()));
        m_bytes.append(bytes);
    }
    void rows(RowSet set)
    {
        set.runOptimize();
        QByteArray bytes(static_cast<qsizetype>(set.getSizeInBytes()), Qt::Uninitialized);
        set.write(bytes.data());
        text(bytes);
    }

    const QByteArray &bytes() const { return m_bytes; }

private:
    QByteArray m_bytes;
};

/// Reads them back without copying. Throws DamagedIndex where the bytes run out.
class ByteReader
{
public:
    /// The bytes must outlive the reader and the views it returns.
    explicit ByteReader(const QByteArray &bytes)
        : m_rest(bytes.constData(), static_cast<std::size_t>(bytes.size()))
    {}

    static RowSet rowsFrom(std::string_view bytes)
    {
        roaring_bitmap_t *const bitmap = roaring_bitmap_portable_deserialize_safe(bytes.data(), bytes.size());
        if (bitmap == nullptr)
            throw DamagedIndex();
        return {bitmap};
    }

    bool atEnd() const { return m_rest.empty(); }
    template<typename Number>
    Number number()
    {
        return qFromLittleEndian<Number>(take(sizeof(Number)).data());
    }
    std::string_view text() { return take(number<quint32>()); }
    RowSet rows() { return rowsFrom(text()); }

private:
    std::string_view take(std::size_t size)
    {
        if (size > m_rest.size())
            throw DamagedIndex();
        const std::string_view taken = m_rest.substr(0, size);
        m_rest.remove_prefix(size);
        return taken;
    }

    std::string_view m_rest;
};

} // namespace medview
