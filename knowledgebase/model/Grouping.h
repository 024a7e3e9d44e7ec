#pragma once

#include <QStringList>

#include <optional>

namespace medview {

/// `from = to`: a misspelling and its correction, a member and its class, a combined attribute
/// and one of its parts, or a value and its display name.
struct Mapping
{
    QString from;
    QString to;

    bool operator==(const Mapping &) const = default;
};

/// A class of numbers.
struct NumericRange
{
    struct Bound
    {
        double number = 0;
        bool isIncluded = true;

        bool operator==(const Bound &) const = default;
    };

    /// "3 ≤ x < 6"
    QString describe() const;
    bool operator==(const NumericRange &) const = default;

    QString name;
    std::optional<Bound> lower;
    std::optional<Bound> upper;
};

/// A definition that only maps names to names, in the form that editors work on.
struct Grouping
{
    /// Every definition in the Gisela text. `origin` names the text in errors. Throws Error.
    static QList<Grouping> parse(const QString &source, const QString &origin);
    /// Gisela text that parse() reads back.
    QString toSource() const;

    /// Each right-hand side and range name once, in order of appearance.
    QStringList targets() const;
    /// Does nothing if the mapping is there already.
    void add(const QString &from, const QString &to);
    void remove(const QString &from, const QString &to);
    /// Renames a class wherever it stands.
    void rename(const QString &from, const QString &to);
    /// Removes a class. Its members move up into the classes that held it.
    void dissolve(const QString &className);
    void merge(const Grouping &other);

    bool operator==(const Grouping &) const = default;

    QString name;
    QList<Mapping> mappings{};
    QList<NumericRange> ranges{};
};

/// A name or value as a Gisela constant that stays text, however it is spelled.
QString giselaConstant(const QString &text);

} // namespace medview
