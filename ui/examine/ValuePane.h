#pragma once

#include "ui/examine/FormModel.h"
#include "ui/session/Session.h"
#include "ui/widgets/Choices.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace medview::ui {

/// The focused field's value list. It follows what is typed, and never takes the focus.
class ValuePane : public QWidget
{
    Q_OBJECT

public:
    explicit ValuePane(Session &session);

    void showField(const FormModel::Row &row);
    void setChosen(const QStringList &values);
    void setTyped(const QString &text);
    /// Forgets the recorded values that it has fetched.
    void reload();

    void moveHighlight(int steps);
    std::optional<Choice> highlighted() const;

signals:
    void picked(const Choice &choice);
    void picturesRequested();

private:
    void fetchRecorded();
    void rebuildOffers();
    void showCompletion();

    Session &m_session;
    Request m_request;
    Field m_field;
    QStringList m_chosen;
    QString m_typed;
    QHash<QString, QList<ValueCount>> m_recorded;
    QList<Choice> m_offers;
    QLabel *m_title;
    QLabel *m_hint;
    ChoiceModel *m_model;
    QListView *m_list;
    QPushButton *m_addPictures;
};

} // namespace medview::ui
