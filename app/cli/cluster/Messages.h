#pragma once

#include "engine/runner/Executor.h"

#include <QByteArray>
#include <QString>
#include <optional>

/// What the driver, rank 0, and its workers say to each other. Every Work gets exactly one Reply.
namespace lrperc::cli {

enum class Tag { Work = 1, Reply, Cancel, Quit };

struct Message {
    Tag tag = Tag::Quit;
    QByteArray body;
};

// MPI's blocking calls spin on a core that a simulating thread needs, so these sleep between polls.

void sendMessage(int rank, const Message& message);
/// Sends a message without a body, which cannot fail.
void sendTag(int rank, Tag tag);
std::optional<Message> pollMessage(int rank);
Message awaitMessage(int rank);

/// Sleeps a little longer at each call, up to a few milliseconds.
class Backoff {
public:
    void sleep();

private:
    std::chrono::microseconds m_pause{50};
};

struct Work {
    Batch batch;
    qint32 threads = 1;
};

struct Reply {
    bool complete = false;
    QString failure; ///< Empty when complete or cancelled.
    std::vector<Task> tasks;
};

QByteArray pack(const Work& work);
QByteArray pack(const Reply& reply);
Work unpackWork(const QByteArray& body);
Reply unpackReply(const QByteArray& body);

} // namespace lrperc::cli
