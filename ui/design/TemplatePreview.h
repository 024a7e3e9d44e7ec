#pragma once

#include "knowledgebase/summary/Generator.h"
#include "ui/session/Session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace medview::ui {

class SheetView;

/// A template tried on a real record, with what went wrong.
class TemplatePreview : public QWidget
{
    Q_OBJECT

public:
    explicit TemplatePreview(Session &session);

    void setTemplate(const summary::Template &layout);
    /// Of the session's patient, or else of the last one to be examined.
    void showCurrentPatient();

private:
    void loadVisits();
    void showSummary();

    Session &m_session;
    std::optional<summary::Generator> m_generator;
    QList<Examination> m_history;
    QLineEdit *m_patient;
    QComboBox *m_visits;
    QLabel *m_problems;
    SheetView *m_text;
};

} // namespace medview::ui
