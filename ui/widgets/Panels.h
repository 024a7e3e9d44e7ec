#pragma once

#include "ui/widgets/Controls.h"

class QButtonGroup;

namespace medview::ui {

/// A message beside its cause. Hidden while there is none.
class Banner : public QFrame
{
    Q_OBJECT

public:
    Banner();

    void showProblem(const QString &text) { showAs("problem", text); }
    void showNotice(const QString &text) { showAs("notice", text); }
    QString text() const { return isHidden() ? QString() : m_label->text(); }

    /// Runs the action, and shows why if it throws. True if it did not.
    bool attempt(const std::function<void()> &action);

private:
    void showAs(const char *role, const QString &text);

    QLabel *m_label = makeParagraph({}, "");
};

/// Stands in for an empty view, and says what to do next.
class EmptyState : public QWidget
{
    Q_OBJECT

public:
    explicit EmptyState(const QString &iconName);

    void setText(const QString &title, const QString &advice);
    void addButton(QPushButton *button);

private:
    QLabel *m_title = makeLabel({}, "heading");
    QLabel *m_advice = makeParagraph();
    QBoxLayout *m_buttons = row({{}, {}});
};

/// A choice among a few, all in sight.
class Segments : public QFrame
{
    Q_OBJECT

public:
    explicit Segments(const QStringList &captions);

    int current() const;
    void setCurrent(int index);

signals:
    void changed(int index);

private:
    QButtonGroup *m_group;
};

/// An icon that follows the theme.
class IconLabel : public QWidget
{
public:
    IconLabel(QIcon picture, int side);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QIcon m_icon;
};

} // namespace medview::ui
