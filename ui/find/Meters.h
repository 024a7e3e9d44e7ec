#pragma once

#include "knowledgebase/search/Searcher.h"

#include <QWidget>

namespace medview::ui {

/// How many remain after each criterion, as a bar for each.
class Funnel : public QWidget
{
    Q_OBJECT

public:
    struct Stage
    {
        QString text;
        qint64 remaining = 0;
    };

    void setStages(QList<Stage> stages, qint64 total);
    const QList<Stage> &stages() const { return m_stages; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    int stageHeight() const;

    QList<Stage> m_stages;
    qint64 m_total = 0;
};

/// Matching, not matching and unknown, side by side. Unknown is hatched, not just another colour.
class TallyBar : public QWidget
{
public:
    TallyBar();

    void setTally(const Tally &tally);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Tally m_tally;
};

} // namespace medview::ui
