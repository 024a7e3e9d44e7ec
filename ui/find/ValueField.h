#pragma once

#include "ui/widgets/Choices.h"

#include <QFrame>

class QBoxLayout;

namespace medview::ui {

/// Chosen values as chips, and a line that offers more.
class ValueField : public QFrame
{
    Q_OBJECT

public:
    /// `nameOf` gives the text of a value's chip.
    explicit ValueField(std::function<QString(const QString &)> nameOf);

    const QStringList &values() const { return m_values; }
    void setValues(const QStringList &values);
    void setOffers(QList<Choice> offers);
    void openOffers();

signals:
    void edited();
    /// The offers are worth fetching now.
    void focused();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void add(const QString &value);
    void remove(const QString &value);

    std::function<QString(const QString &)> m_nameOf;
    QStringList m_values;
    QBoxLayout *m_chips;
    QLineEdit *m_line;
    ChoicePopup *m_popup;
};

} // namespace medview::ui
