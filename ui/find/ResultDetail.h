#pragma once

#include "ui/session/Session.h"

#include <QStackedWidget>

class QLabel;

namespace medview::ui {

class ReadingView;

/// One result: why it matched, and its summary.
class ResultDetail : public QStackedWidget
{
    Q_OBJECT

public:
    explicit ResultDetail(Session &session);

    /// Seq 0 shows nothing.
    void showResult(Seq seq, const Query &query);
    void openInPatients();

private:
    Session &m_session;
    Request m_request;
    Examination m_examination;
    QLabel *m_title;
    QLabel *m_subtitle;
    ReadingView *m_text;
};

} // namespace medview::ui
