#pragma once

#include "knowledgebase/summary/Document.h"
#include "ui/session/Workspace.h"

class QLabel;
class QStackedWidget;

namespace medview::ui {

class PatientList;
class PictureGrid;
class ReadingView;
class Segments;
class VisitTimeline;

/// The list of patients, and the current one's visits, summary and pictures.
class PatientsView : public Workspace
{
    Q_OBJECT

public:
    explicit PatientsView(Session &session);

    void showOnlySelection();

signals:
    /// The code is empty for a patient who is not yet chosen.
    void newExaminationRequested(const QString &patientCode);
    void amendmentRequested(const Revision &revision);
    void importRequested();

protected:
    void reload() override;

private:
    QWidget *buildRecord();
    QWidget *buildVisitMenu();
    QWidget *buildWelcome();
    QString gistOf(const Examination &examination) const;
    void showSummary();
    void copySummary() const;

    PatientList *m_patients;
    QStackedWidget *m_pages;
    QLabel *m_title;
    QLabel *m_subtitle;
    Segments *m_language;
    VisitTimeline *m_timeline;
    ReadingView *m_summary;
    PictureGrid *m_pictures;
    QWidget *m_picturePane = nullptr;
    QList<Revision> m_visits;
    /// The visit to keep in view; empty for the whole history.
    QString m_examinationId;
    summary::Document m_document;
};

} // namespace medview::ui
