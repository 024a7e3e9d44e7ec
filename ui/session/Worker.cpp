#include "ui/session/Worker.h"

#include "ui/style/Language.h"

namespace medview::ui {

Worker::Worker(Location location, Log log)
    : m_location(std::move(location))
    , m_log(std::move(log))
    , m_language(interfaceLanguage())
{
    m_inThread.moveToThread(&m_thread);
    m_thread.start();
}

Worker::~Worker()
{
    // A connection has to be closed by the thread that opened it.
    QMetaObject::invokeMethod(&m_inThread, [this] {
        m_searcher.reset();
        m_store.reset();
        m_thread.quit();
    });
    m_thread.wait();
}

Store &Worker::store()
{
    if (!m_store)
        m_store = Store::open(m_location, m_log);
    return *m_store;
}

void Worker::post(std::function<void(Store &)> job)
{
    QMetaObject::invokeMethod(&m_inThread, [this, job = std::move(job)] {
        try {
            job(store());
        } catch (const Error &error) {
            QMetaObject::invokeMethod(this, [this, message = error.message()] { emit failed(message); });
        }
    });
}

Searcher &Worker::searcher(const Progress &progress)
{
    if (!m_searcher)
        m_searcher = std::make_unique<Searcher>(store(), m_language);
    m_searcher->refresh(progress);
    return *m_searcher;
}

void Request::cancel()
{
    *m_isCancelled = true;
    setRunning(false);
}

void Request::setRunning(bool isRunning)
{
    if (std::exchange(m_isRunning, isRunning) != isRunning)
        emit runningChanged(isRunning);
}

void Request::start(Job job)
{
    *m_isCancelled = true;
    m_isCancelled = std::make_shared<std::atomic<bool>>(false);
    setRunning(true);
    ++m_worker.m_pending;

    // `this` is touched only on the window's thread, and only while the flag says that it lives.
    QMetaObject::invokeMethod(
        &m_worker.m_inThread, [this, worker = &m_worker, isCancelled = m_isCancelled, job = std::move(job)] {
            int reported = -1;
            const auto advance = [&](qint64 done, qint64 total) {
                const auto percent = static_cast<int>(100 * done / std::max<qint64>(total, 1));
                if (std::exchange(reported, percent) != percent) {
                    QMetaObject::invokeMethod(worker, [this, isCancelled, percent] {
                        if (!*isCancelled)
                            emit advanced(percent);
                    });
                }
            };
            Delivery delivery;
            try {
                const Progress progress{advance, isCancelled.get()};
                progress.check();
                delivery = job(worker->searcher(progress), progress);
            } catch (const std::exception &error) {
                delivery = [this, message = QString::fromUtf8(error.what())] { emit failed(message); };
            }
            QMetaObject::invokeMethod(worker, [this, worker, isCancelled, delivery = std::move(delivery)] {
                if (!*isCancelled) {
                    setRunning(false);
                    delivery();
                }
                --worker->m_pending;
            });
        });
}

} // namespace medview::ui
