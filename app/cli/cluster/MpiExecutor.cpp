#include "app/cli/cluster/MpiExecutor.h"

#include "app/cli/cluster/Messages.h"
#include "app/common/StudyOptions.h"
#include "app/platform/Process.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <future>
#include <numeric>

namespace lrperc::cli {
namespace {

Batch takeShare(Batch& batch, const std::vector<std::size_t>& indices) {
    Batch share{batch.parameters, batch.seed, {}};
    for (const std::size_t index : indices)
        share.tasks.push_back(std::move(batch.tasks[index]));
    return share;
}

void returnShare(Batch& batch, const std::vector<std::size_t>& indices, std::vector<Task>& tasks) {
    for (std::size_t position = 0; position < indices.size(); ++position)
        batch.tasks[indices[position]] = std::move(tasks.at(position));
}

std::optional<Reply> awaitReply(int rank, const RunControl& control) {
    for (Backoff backoff; !control.cancelled(); backoff.sleep())
        if (const std::optional<Message> message = pollMessage(rank))
            return unpackReply(message->body);
    return {};
}

constexpr int driverRank = 0;

Reply carryOut(Work work, std::unique_ptr<ThreadExecutor>& executor) {
    RunControl control;
    auto outcome = std::async(std::launch::async, [&] {
        if (!executor || executor->workers() != work.threads)
            executor = std::make_unique<ThreadExecutor>(work.threads);
        return executor->execute(work.batch, control);
    });
    // Cancel is all that the driver sends while it waits for a reply.
    while (outcome.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready)
        if (pollMessage(driverRank))
            control.cancel();
    try {
        if (outcome.get())
            return {true, {}, std::move(work.batch.tasks)};
        return {};
    } catch (const std::exception& error) {
        return {false, errorLine(error), {}};
    }
}

} // namespace

MpiExecutor::MpiExecutor(std::vector<int> threads, int localProcesses)
    : m_threads(std::move(threads)), m_localProcesses(localProcesses), m_owesReply(m_threads.size()),
      m_own(m_threads.front()) {}

MpiExecutor::~MpiExecutor() {
    recall();
}

int MpiExecutor::workers() const {
    return std::accumulate(m_threads.begin(), m_threads.end(), 0);
}

bool MpiExecutor::execute(Batch& batch, const RunControl& control) {
    recall();
    const auto shares = deal(batch);
    const auto ranks = static_cast<int>(shares.size());
    for (int rank = 1; rank < ranks; ++rank)
        if (!shares[rank].empty()) {
            sendMessage(rank, {Tag::Work, pack(Work{takeShare(batch, shares[rank]), m_threads[rank]})});
            m_owesReply[rank] = true;
        }

    // A cancel returns without waiting for the workers: one may have died, and the study has yet to be saved.
    Batch own = takeShare(batch, shares.front());
    if (!m_own.execute(own, control))
        return false;
    returnShare(batch, shares.front(), own.tasks);
    for (int rank = 1; rank < ranks; ++rank) {
        if (!m_owesReply[rank])
            continue;
        std::optional<Reply> reply = awaitReply(rank, control);
        if (!reply)
            return false;
        m_owesReply[rank] = false;
        if (!reply->complete)
            throw Failure(Tr::tr("MPI rank %1 failed. %2").arg(rank).arg(reply->failure));
        returnShare(batch, shares[rank], reply->tasks);
    }
    return true;
}

std::vector<std::vector<std::size_t>> MpiExecutor::deal(const Batch& batch) const {
    // Costliest first, each to the thread with the least work so far.
    std::vector<std::size_t> rankOfThread;
    const int mostThreads = *std::max_element(m_threads.begin(), m_threads.end());
    for (int thread = 0; thread < mostThreads; ++thread)
        for (std::size_t rank = 0; rank < m_threads.size(); ++rank)
            if (thread < m_threads[rank])
                rankOfThread.push_back(rank);
    std::vector<double> load(rankOfThread.size());
    std::vector<std::vector<std::size_t>> shares(m_threads.size());
    const System& system = systemOf(batch.parameters.model);
    for (std::size_t index = 0; index < batch.tasks.size(); ++index) {
        const Task& task = batch.tasks[index];
        const auto idlest = std::min_element(load.begin(), load.end());
        *idlest += system.work(batch.parameters, task.size) * static_cast<double>(task.count);
        shares[rankOfThread[idlest - load.begin()]].push_back(index);
    }
    return shares;
}

void MpiExecutor::recall() {
    const auto ranks = static_cast<int>(m_threads.size());
    for (int rank = 1; rank < ranks; ++rank)
        if (m_owesReply[rank])
            sendTag(rank, Tag::Cancel);
    for (int rank = 1; rank < ranks; ++rank)
        if (m_owesReply[rank]) {
            awaitMessage(rank);
            m_owesReply[rank] = false;
        }
}

void serveDriver() {
    // A launcher signals every rank. The driver then saves and dismisses the others, which must live until
    // then.
    catchInterrupts();
    std::unique_ptr<ThreadExecutor> executor;
    for (Message message = awaitMessage(driverRank); message.tag != Tag::Quit;
         message = awaitMessage(driverRank))
        if (message.tag == Tag::Work)
            sendMessage(driverRank, {Tag::Reply, pack(carryOut(unpackWork(message.body), executor))});
}

} // namespace lrperc::cli
