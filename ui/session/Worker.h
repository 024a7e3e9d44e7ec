#pragma once

#include "knowledgebase/search/Searcher.h"

#include <QObject>
#include <QThread>

namespace medview::ui {

/// A thread with its own connection and searcher, which runs jobs one after another.
class Worker : public QObject
{
    Q_OBJECT

public:
    Worker(Location location, Log log);
    /// Waits for the running job, so every Request must have been cancelled or destroyed.
    ~Worker() override;

    bool isIdle() const { return m_pending == 0; }

    /// Runs a job that nothing cancels, and that is done before the worker ends.
    void post(std::function<void(Store &)> job);

signals:
    /// Of a posted job.
    void failed(const QString &message);

private:
    friend class Request;

    /// On the worker's thread: opens the base if need be.
    Store &store();
    /// On the worker's thread too, and up to date.
    Searcher &searcher(const Progress &progress);

    Location m_location;
    Log m_log;
    QString m_language;
    QThread m_thread;
    QObject m_inThread;
    std::unique_ptr<Store> m_store;
    std::unique_ptr<Searcher> m_searcher;
    int m_pending = 0;
};

/// One question that a view keeps asking a worker. Asking again, or destroying the request,
/// cancels what was asked before, so an answer that arrives is always the latest.
class Request : public QObject
{
    Q_OBJECT

public:
    explicit Request(Worker &worker) : m_worker(worker) {}
    ~Request() override { *m_isCancelled = true; }

    /// `work(Searcher &, const Progress &)` runs on the worker's thread, and must capture by value.
    /// `deliver` gets its result on the window's.
    template<typename Work, typename Deliver>
    void run(Work work, Deliver deliver)
    {
        start([work = std::move(work), deliver = std::move(deliver)](Searcher &searcher,
                                                                     const Progress &progress) -> Delivery {
            auto result = std::make_shared<decltype(work(searcher, progress))>(work(searcher, progress));
            return [deliver, result] { deliver(std::move(*result)); };
        });
    }
    void cancel();
    bool isRunning() const { return m_isRunning; }

signals:
    void runningChanged(bool isRunning);
    void advanced(int percent);
    void failed(const QString &message);

private:
    using Delivery = std::function<void()>;
    using Job = std::function<Delivery(Searcher &, const Progress &)>;

    void start(Job job);
    void setRunning(bool isRunning);

    Worker &m_worker;
    std::shared_ptr<std::atomic<bool>> m_isCancelled = std::make_shared<std::atomic<bool>>(false);
    bool m_isRunning = false;
};

} // namespace medview::ui
