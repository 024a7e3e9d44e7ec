#include "ui/widgets/TaskDialog.h"

#include "ui/widgets/Controls.h"

#include <QPlainTextEdit>
#include <QProgressBar>
#include <QThread>
#include <QTimer>

namespace medview::ui {

TaskDialog::TaskDialog(QWidget *parent, const QString &title, Work work)
    : QDialog(parent)
    , m_message(makeParagraph(tr("Working…")))
    , m_bar(new QProgressBar)
    , m_details(new QPlainTextEdit)
    , m_button(makeButton(tr("Cancel")))
{
    setWindowTitle(QStringLiteral("MedView"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(480);
    m_message->setObjectName("taskMessage");
    m_details->setObjectName("taskDetails");
    m_bar->setTextVisible(false);
    m_details->setReadOnly(true);
    m_details->setMinimumSize(640, 200);
    m_details->hide();
    setLayout(
        padded(column({makeLabel(title, "title"), m_message, m_bar, {m_details, 1}, row({{}, m_button})},
                      space::medium),
               space::wide));
    connect(m_button, &QPushButton::clicked, this, &QDialog::reject);

    auto *ticker = new QTimer(this);
    connect(ticker, &QTimer::timeout, this, [this] { m_bar->setValue(m_percent); });
    ticker->start(100);

    m_thread.reset(QThread::create([this, work = std::move(work)] {
        const auto advance = [this](qint64 done, qint64 total) {
            m_percent = static_cast<int>(100 * done / std::max<qint64>(total, 1));
        };
        try {
            work({advance, &m_isCancelled}, m_outcome);
        } catch (const std::exception &error) {
            m_failure = QString::fromUtf8(error.what());
        }
    }));
    connect(m_thread.get(), &QThread::finished, this, &TaskDialog::finish);
    m_thread->start();
    open();
}

TaskDialog::~TaskDialog()
{
    m_isCancelled = true;
    if (m_thread)
        m_thread->wait();
}

void TaskDialog::reject()
{
    m_isCancelled = true;
    if (m_thread)
        m_message->setText(tr("Stopping…"));
    else
        QDialog::reject();
}

void TaskDialog::finish()
{
    m_thread->wait();
    m_thread.reset();
    m_bar->hide();
    m_message->setText((m_failure + '\n' + m_outcome.summary).trimmed());
    setRole(m_message, m_failure.isEmpty() || m_isCancelled ? "" : "error");
    m_details->setPlainText(m_outcome.details.join('\n'));
    m_details->setVisible(!m_outcome.details.isEmpty());
    m_button->setText(tr("Close"));
    adjustSize();
    if (m_outcome.summary.isEmpty() && (m_failure.isEmpty() || m_isCancelled))
        accept();
    emit ended(m_failure.isEmpty());
}

} // namespace medview::ui
