#pragma once

#include <QByteArray>
#include <QMap>
#include <QStringList>

#include <optional>

namespace medview {

/// One text in several languages, by code: `en`, `sv`.
struct Translations
{
    /// In that language, else in English, else in any; empty if there is none.
    QString in(const QString &language) const;
    bool operator==(const Translations &) const = default;

    QMap<QString, QString> byLanguage;
};

/// A value that a field offers. One with a `?`, such as `? veckor`, is filled in with a number.
struct ListedValue
{
    bool operator==(const ListedValue &) const = default;

    QString value;
    /// As it reads inside a sentence. A language with no entry shows the value itself.
    Translations names;
};

struct Field
{
    enum class Kind : std::uint8_t { One, Several, Note, Number, Pictures };

    bool operator==(const Field &) const = default;

    /// The attribute that it records.
    QString name;
    Kind kind = Kind::One;
    Translations label{};
    QList<ListedValue> values{};
    QString unit{};
    std::optional<double> minimum{};
    std::optional<double> maximum{};
};

struct Section
{
    bool operator==(const Section &) const = default;

    Translations title;
    QList<Field> fields{};
};

/// The structure of an examination: what is asked, under which headings.
struct Protocol
{
    /// Throws Error, naming the fault.
    static Protocol fromJson(const QByteArray &json);
    /// The oral-medicine protocol that comes with the program.
    static Protocol oralMedicine();

    QByteArray toJson() const;
    const Field *field(QStringView attribute) const;

    bool operator==(const Protocol &) const = default;

    QString name;
    /// 0 until it is stored in a base.
    int version = 0;
    Translations title;
    QList<Section> sections;
};

} // namespace medview
