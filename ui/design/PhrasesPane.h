#pragma once

#include "knowledgebase/summary/Definitions.h"
#include "knowledgebase/summary/Template.h"
#include "ui/session/Session.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QTableView;

namespace medview::ui {

class PhraseModel;

/// How each value of one attribute reads in a template, and which have no words of their own.
class PhrasesPane : public QWidget
{
    Q_OBJECT

public:
    explicit PhrasesPane(Session &session);

    void setAttribute(const QString &attribute);
    void setTemplate(const summary::Template &layout);

signals:
    /// A phrase with no text is to be removed.
    void phraseEdited(const QString &table, const medview::summary::Phrase &phrase);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QString table() const;
    void listTables();
    void showRows();
    void askForInterval();

    Session &m_session;
    Request m_request;
    QString m_attribute;
    summary::Template m_template;
    QList<ValueCount> m_recorded;
    QComboBox *m_tables;
    QCheckBox *m_onlyLacking;
    QLabel *m_state;
    PhraseModel *m_model;
    QTableView *m_table;
};

} // namespace medview::ui
