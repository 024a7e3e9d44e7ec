#include "knowledgebase/exchange/ReadAhead.h"

#include <QScopeGuard>

#include <condition_variable>
#include <deque>
#include <future>

namespace medview {
namespace {

/// Calls on a sink, on their way from one thread to another.
class Pipe final : public RecordSink
{
public:
    using Calls = std::vector<std::function<void(RecordSink &)>>;

    void beginSource(const QString &name, const QString &title) override
    {
        add([=](RecordSink &sink) { sink.beginSource(name, title); });
    }
    void beginProtocol(const Protocol &protocol, bool standsAlone) override
    {
        add([=](RecordSink &sink) { sink.beginProtocol(protocol, standsAlone); });
    }
    void refuse(const QString &place, const QString &cause) override
    {
        add([=](RecordSink &sink) { sink.refuse(place, cause); });
    }
    void warn(const QString &place, const QString &cause) override
    {
        add([=](RecordSink &sink) { sink.warn(place, cause); });
    }
    void note(const QString &place, const QString &remark) override
    {
        add([=](RecordSink &sink) { sink.note(place, remark); });
    }
    void take(const QString &place, IncomingRecord record) override
    {
        m_bytes += record.roughBytes();
        add([place, record = std::move(record)](RecordSink &sink) mutable {
            sink.take(place, std::move(record));
        });
    }

    /// Waits for room. Throws Cancelled if the other end has stopped.
    void send()
    {
        constexpr std::size_t mostWaiting = 8;
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [this] { return m_waiting.size() < mostWaiting || isStopped; });
        if (isStopped)
            throw Cancelled();
        m_waiting.push_back(std::exchange(m_calls, {}));
        m_bytes = 0;
        m_changed.notify_all();
    }

    /// From either end.
    void stop()
    {
        const std::scoped_lock lock(m_mutex);
        isStopped = true;
        m_changed.notify_all();
    }

    /// Waits a moment at most. Empty once it has stopped and all is handed over.
    std::optional<Calls> receive()
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait_for(lock, std::chrono::milliseconds(50),
                           [this] { return !m_waiting.empty() || isStopped; });
        if (m_waiting.empty())
            return isStopped ? std::nullopt : std::optional(Calls());
        Calls calls = std::move(m_waiting.front());
        m_waiting.pop_front();
        m_changed.notify_all();
        return calls;
    }

    std::atomic<bool> isStopped = false;

private:
    void add(std::function<void(RecordSink &)> call)
    {
        constexpr qsizetype mostBytes = qsizetype{1} << 20U;
        constexpr qsizetype bytesOfCall = 400;
        m_calls.push_back(std::move(call));
        m_bytes += bytesOfCall;
        if (m_bytes > mostBytes)
            send();
    }

    Calls m_calls;
    qsizetype m_bytes = 0;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<Calls> m_waiting;
};

} // namespace

void readAhead(const std::function<void(RecordSink &, const Progress &)> &read, RecordSink &sink,
               const Progress &progress)
{
    constexpr qint64 whole = 1000;
    Pipe pipe;
    std::atomic<qint64> share = 0;
    std::future<void> reading = std::async(std::launch::async, [&] {
        const auto close = qScopeGuard([&pipe] { pipe.stop(); });
        try {
            read(pipe,
                 {[&share](qint64 done, qint64 total) { share = whole * done / std::max<qint64>(total, 1); },
                  &pipe.isStopped});
        } catch (const Error &) {
            // What was read before the fault still counts.
            pipe.send();
            throw;
        }
        pipe.send();
    });
    // Before the future waits for its thread.
    const auto stop = qScopeGuard([&pipe] { pipe.stop(); });
    while (const auto calls = pipe.receive()) {
        for (const auto &call : *calls)
            call(sink);
        progress.report(share, whole);
    }
    progress.check();
    reading.get();
}

} // namespace medview
