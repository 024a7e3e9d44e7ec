#pragma once

#include "ui/find/Criterion.h"

class QBoxLayout;
class QComboBox;
class QMenu;

namespace medview::ui {

/// Criteria joined by and, or, not or ever.
class CriterionGroup final : public Criterion
{
    Q_OBJECT

public:
    enum class Place : std::uint8_t { Nested, Fixed };

    /// A query that is no group becomes its only criterion.
    CriterionGroup(Session &session, const Query &query, Place place);

    std::optional<Query> query() const override;
    /// Uses a row that is still blank, if there is one.
    void addTest(const QString &attribute);

private:
    Criterion *append(const Query &query);
    void add(const Query &query);
    void fillMenu(QMenu &menu);
    void applyPattern(const PatternMode &pattern);

    Session &m_session;
    QComboBox *m_mode;
    QBoxLayout *m_rows;
    QList<Criterion *> m_criteria;
};

} // namespace medview::ui
