#pragma once

#include "knowledgebase/analysis/Analyst.h"
#include "knowledgebase/analysis/Measure.h"
#include "ui/session/Session.h"
#include "ui/widgets/FormDialog.h"

class QCheckBox;
class QComboBox;
class QTableWidget;

namespace medview::ui {

/// Builds a measure of similarity, tries it on a label, and saves it.
class MeasureDialog : public FormDialog
{
    Q_OBJECT

public:
    /// Starts from the measure of that name, or from the default one.
    MeasureDialog(QWidget *parent, Session &session, std::shared_ptr<analysis::Analyst> analyst,
                  const QString &name);

signals:
    void saved(const QString &name);

private:
    QWidget *buildTrial();
    void load(const QString &name);
    /// The measure's own terms first, then the other attributes, unticked.
    void showMeasure(const analysis::Measure &shown);
    analysis::Measure measure() const;
    void learn();
    void score();

    Session &m_session;
    std::shared_ptr<analysis::Analyst> m_analyst;
    Request m_request;
    QStringList m_attributes;
    QLineEdit *m_name;
    QTableWidget *m_table;
    QComboBox *m_label;
    QLabel *m_verdict = makeParagraph();
    /// What the weights shown were learned from, so that a score must learn them anew; or empty.
    QString m_learnedFrom;
};

} // namespace medview::ui
