#pragma once

#include "ui/session/Workspace.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QListView;
class QPushButton;

namespace medview::ui {

class Banner;
class ChoiceModel;
class FormModel;
class FormView;
class ValuePane;

/// Entering an examination: sections, one scrolling form, and the focused field's values.
class ExamineView : public Workspace
{
    Q_OBJECT

public:
    explicit ExamineView(Session &session);

    /// Starts on this patient, unless an examination is under way.
    void begin(const QString &patientCode);

    void takeFocus() override;
    QString patientInSight() const override;
    QString unsavedWork() const override;

protected:
    void reload() override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget *buildHeader();
    bool hasAnswers() const;
    void startEmptyForm();
    void describePatient();
    void showProgress();
    std::optional<VisitDate> validDate();
    void save();
    void discard();

    FormModel *m_model;
    ValuePane *m_values;
    FormView *m_form;
    ChoiceModel *m_sectionModel;
    QListView *m_sections;
    QLineEdit *m_patient;
    QLabel *m_patientNote;
    QLineEdit *m_date;
    QLabel *m_dateNote;
    QComboBox *m_protocols;
    QPushButton *m_save;
    Banner *m_banner;
    bool m_isDateFollowingClock = true;
};

} // namespace medview::ui
