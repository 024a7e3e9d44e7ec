#pragma once

#include "ui/find/Criterion.h"

class QComboBox;
class QLabel;
class QLineEdit;

namespace medview::ui {

class ChoicePopup;
class ValueField;

/// An attribute, what is asked of it, and the values.
class TestRow final : public Criterion
{
    Q_OBJECT

public:
    TestRow(Session &session, const Query &test);

    std::optional<Query> query() const override;
    bool isBlank() const { return m_attribute.isEmpty(); }
    /// Picks a fitting operator, and moves on to the value.
    void chooseAttribute(const QString &attribute);
    /// Changes the operator, if the present one is about listed values.
    void adoptListOperator(Query::Operator op);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    Query::Operator op() const;
    void setOperator(Query::Operator op);
    void showAttribute();
    void showEditors();
    void fetchOffers();
    void takeValues();

    Session &m_session;
    Request m_request;
    QString m_attribute;
    bool m_opensOffers = false;
    QLineEdit *m_attributeField;
    ChoicePopup *m_attributePopup;
    QComboBox *m_operator;
    ValueField *m_values;
    QLineEdit *m_first;
    QLabel *m_and;
    QLineEdit *m_second;
    QWidget *m_filler;
};

} // namespace medview::ui
