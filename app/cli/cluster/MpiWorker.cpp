// serveDriver() of MpiExecutor.h.
#include "app/cli/Interrupts.h"
#include "app/cli/cluster/Messages.h"
#include "app/cli/cluster/MpiExecutor.h"
#include "app/common/StudyOptions.h"

namespace lrperc::cli {
namespace {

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
