#include "ui/session/Session.h"

#include "ui/session/DraftKeeper.h"

namespace medview::ui {

Session::Session(std::unique_ptr<Store> store, QSettings &settings, const QString &dataFolder)
    : m_store(std::move(store))
    , m_settings(settings)
    , m_drafts(std::make_unique<DraftKeeper>(*m_store, dataFolder))
    , m_worker(m_store->path(), m_store->log())
    , m_catalogue(Catalogue::load(*m_store, "en"))
    , m_documentGeneration(m_store->documents().generation())
    , m_lastSeq(m_store->records().lastSeq())
    , m_isSynthetic(m_store->isSynthetic())
{
    using namespace std::chrono_literals;
    connect(&m_poll, &Request::failed, this, &Session::problem);
    connect(&m_pollTimer, &QTimer::timeout, this, [this] {
        if (!m_poll.isRunning())
            poll();
    });
    m_pollTimer.start(2s);
    poll();
}

Session::~Session() = default;

void Session::refresh()
try {
    const qint64 generation = m_store->documents().generation();
    const Seq lastSeq = m_store->records().lastSeq();
    if (generation == m_documentGeneration && lastSeq == m_lastSeq)
        return;
    if (generation != m_documentGeneration) {
        Catalogue fresh = Catalogue::load(*m_store, "en");
        fresh.setRecordedAttributes(m_catalogue.recordedAttributes());
        m_catalogue = std::move(fresh);
    }
    m_documentGeneration = generation;
    m_lastSeq = lastSeq;
    poll();
    emit changed();
} catch (const Error &error) {
    emit problem(error.message());
}

void Session::poll()
{
    struct State
    {
        QMap<QString, QString> attributes;
        qint64 documentGeneration;
        Seq lastSeq;
    };
    m_poll.run(
        [](Searcher &searcher, const Progress &) {
            return State{searcher.catalogue().recordedAttributes(), searcher.store().documents().generation(),
                         searcher.lastSeq()};
        },
        [this](const State &state) {
            if (state.attributes != m_catalogue.recordedAttributes()) {
                m_catalogue.setRecordedAttributes(state.attributes);
                emit changed();
            }
            if (state.documentGeneration != m_documentGeneration || state.lastSeq != m_lastSeq)
                refresh();
        });
}

void Session::setPatient(const QString &code)
{
    if (std::exchange(m_patient, code) != code)
        emit patientChanged();
}

void Session::showExamination(const QString &patientCode, const QString &examinationId)
{
    setPatient(patientCode);
    emit examinationRequested(examinationId);
}

void Session::setSelection(std::shared_ptr<const RowSet> rows, const QString &description)
{
    m_selection = std::move(rows);
    m_selectionDescription = description;
    emit selectionChanged();
}

} // namespace medview::ui
