#include <QFutureInterface>
#include <QThread>
#include <QThreadPool>

#include <memory>

#include <sys/syscall.h>
#include <unistd.h>

// Debian's Qt is not built with TSan, which therefore takes whatever Qt hands from one thread to another
// for a race. The linker's --wrap sends our calls through here, where each hand-over is declared.
namespace medview::test {

void release(void *token) asm("__tsan_release");
void acquire(void *token) asm("__tsan_acquire");

using Slot = QtPrivate::QSlotObjectBase;
bool qtInvoke(QObject *, Slot *, Qt::ConnectionType, void *) asm(
    "__real__ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv");
bool invoke(QObject *receiver, Slot *slot, Qt::ConnectionType type, void *result) asm(
    "__wrap__ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv");
void qtStartThread(QThread *, QThread::Priority) asm("__real__ZN7QThread5startENS_8PriorityE");
void startThread(QThread *thread, QThread::Priority priority) asm("__wrap__ZN7QThread5startENS_8PriorityE");
bool qtWaitForThread(QThread *, QDeadlineTimer) asm("__real__ZN7QThread4waitE14QDeadlineTimer");
bool waitForThread(QThread *thread, QDeadlineTimer deadline) asm("__wrap__ZN7QThread4waitE14QDeadlineTimer");
void qtStartTask(QThreadPool *, QRunnable *, int) asm("__real__ZN11QThreadPool5startEP9QRunnablei");
void startTask(QThreadPool *pool, QRunnable *task,
               int priority) asm("__wrap__ZN11QThreadPool5startEP9QRunnablei");
void startFunction(QThreadPool *pool, std::function<void()> work,
                   int priority) asm("__wrap__ZN11QThreadPool5startESt8functionIFvvEEi");
bool qtWaitForPool(QThreadPool *, int) asm("__real__ZN11QThreadPool11waitForDoneEi");
bool waitForPool(QThreadPool *pool, int milliseconds) asm("__wrap__ZN11QThreadPool11waitForDoneEi");
bool qtLetGoOfResult(QFutureInterfaceBase *) asm("__real__ZNK20QFutureInterfaceBase6derefTEv");
bool letGoOfResult(QFutureInterfaceBase *future) asm("__wrap__ZNK20QFutureInterfaceBase6derefTEv");
int startChild(int (*child)(void *), void *stack, int flags, void *argument, int *descriptor) asm("clone");

namespace {

class HandedSlot final : public Slot
{
public:
    explicit HandedSlot(Slot *slot) : Slot(perform), m_slot(slot) { release(this); }

private:
    // Either thread may be the last to hold it, and so the one to destroy it.
    static void perform(int operation, Slot *base, QObject *receiver, void **arguments, bool * /*isEqual*/)
    {
        auto *self = static_cast<HandedSlot *>(base);
        acquire(self);
        if (operation == Call) {
            self->m_slot->call(receiver, arguments);
            release(self);
        } else if (operation == Destroy) {
            self->m_slot->destroyIfLastRef();
            delete self;
        }
    }

    Slot *m_slot;
};

class HandedTask final : public QRunnable
{
public:
    HandedTask(QThreadPool *pool, QRunnable *task) : m_pool(pool), m_task(task) { release(this); }

    // Not instrumented, since the fields and the table of virtual functions are read before the hand-over.
    __attribute__((no_sanitize("thread"))) void run() override
    {
        acquire(this);
        {
            const std::unique_ptr<QRunnable> owned(m_task->autoDelete() ? m_task : nullptr);
            m_task->run();
        }
        release(m_pool);
    }

private:
    QThreadPool *m_pool;
    QRunnable *m_task;
};

} // namespace

bool invoke(QObject *receiver, Slot *slot, Qt::ConnectionType type, void *result)
{
    return qtInvoke(receiver, new HandedSlot(slot), type, result);
}

void startThread(QThread *thread, QThread::Priority priority)
{
    QObject::connect(thread, &QThread::finished, [thread] { release(thread); });
    qtStartThread(thread, priority);
}

bool waitForThread(QThread *thread, QDeadlineTimer deadline)
{
    const bool hasEnded = qtWaitForThread(thread, deadline);
    acquire(thread);
    return hasEnded;
}

void startTask(QThreadPool *pool, QRunnable *task, int priority)
{
    qtStartTask(pool, new HandedTask(pool, task), priority);
}

void startFunction(QThreadPool *pool, std::function<void()> work, int priority)
{
    startTask(pool, QRunnable::create(std::move(work)), priority);
}

bool waitForPool(QThreadPool *pool, int milliseconds)
{
    const bool isDone = qtWaitForPool(pool, milliseconds);
    acquire(pool);
    return isDone;
}

bool letGoOfResult(QFutureInterfaceBase *future)
{
    release(&future->resultStoreBase());
    const bool isStillHeld = qtLetGoOfResult(future);
    acquire(&future->resultStoreBase());
    return isStillHeld;
}

/// QProcess clones a child that shares our memory, which TSan cannot follow. It can follow a fork.
int startChild(int (*child)(void *), void * /*stack*/, int /*flags*/, void *argument, int *descriptor)
{
    const pid_t id = fork();
    if (id == 0)
        _exit(child(argument));
    *descriptor = static_cast<int>(syscall(SYS_pidfd_open, id, 0));
    return id;
}

} // namespace medview::test
