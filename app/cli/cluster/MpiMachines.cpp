#include "app/cli/cluster/MpiMachines.h"

#include "app/cli/cluster/Messages.h"
#include "app/cli/cluster/MpiExecutor.h"
#include "app/platform/Process.h"
#include "engine/input/Limits.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <QCryptographicHash>
#include <QtEndian>
#include <algorithm>
#include <mpi.h>

namespace lrperc::cli {
namespace {

quint64 digestOfOptions(const QStringList& arguments) {
    const QByteArray line = arguments.mid(1).join(QChar::Null).toUtf8();
    return qFromLittleEndian<quint64>(QCryptographicHash::hash(line, QCryptographicHash::Sha256).constData());
}

template <typename Value>
std::vector<Value> gatherFromAll(Value own, MPI_Comm group) {
    int size = 0;
    MPI_Comm_size(group, &size);
    std::vector<Value> all(size);
    MPI_Allgather(&own, sizeof own, MPI_BYTE, all.data(), sizeof own, MPI_BYTE, group);
    return all;
}

} // namespace

MpiMachines::MpiMachines(const QStringList& arguments) {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &m_rank);

    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    // Launchers bind ranks to sets of cores that are equal or disjoint, so the first core tells the set.
    const int ownCore = firstAllowedCore();
    const std::vector<int> cores = gatherFromAll(ownCore, machine);
    MPI_Comm_free(&machine);
    m_localProcesses = static_cast<int>(cores.size());
    const auto sharers = static_cast<int>(std::count(cores.begin(), cores.end(), ownCore));
    m_threads = gatherFromAll(std::max(1, defaultThreads() / sharers), MPI_COMM_WORLD);
    m_samplers = gatherFromAll(samplerVersion, MPI_COMM_WORLD);
    m_optionDigests = gatherFromAll(digestOfOptions(arguments), MPI_COMM_WORLD);
}

MpiMachines::~MpiMachines() {
    for (int rank = 1; m_rank == 0 && rank < static_cast<int>(m_threads.size()); ++rank)
        sendTag(rank, Tag::Quit);
    MPI_Finalize();
}

void MpiMachines::serve() {
    try {
        serveDriver();
    } catch (const std::exception& error) {
        // The driver would wait for this rank for ever. The launcher's SIGTERM makes it save instead.
        qCritical("lrperc-cli: MPI rank %d: %s", m_rank, qUtf8Printable(messageOf(error)));
        MPI_Abort(MPI_COMM_WORLD, 1);
    }
}

void MpiMachines::checkSameOptions() const {
    for (std::size_t rank = 1; rank < m_optionDigests.size(); ++rank)
        if (m_optionDigests[rank] != m_optionDigests.front())
            throw InputError(
                {},
                Tr::tr(
                    "MPI rank %1 was started with other options than rank 0. The ranks share one study, so give them all the same command line. For a separate study in each, set LRPERC_INDEPENDENT=1.")
                    .arg(rank));
}

void MpiMachines::checkConnected() const {
    if (m_threads.size() == 1)
        throw InputError(
            {},
            Tr::tr(
                "The processes cannot reach each other, so each would repeat the same work. Start them with the mpirun of the MPI library that lrperc-cli was built with."));
}

std::unique_ptr<Executor> MpiMachines::makeExecutor(std::optional<int> threads) {
    if (std::ranges::any_of(m_samplers, [](auto sampler) { return sampler != samplerVersion; }))
        throw Failure(Tr::tr("The MPI ranks run different versions of lrperc-cli."));
    return std::make_unique<MpiExecutor>(threads ? std::vector<int>(m_threads.size(), *threads) : m_threads,
                                         m_localProcesses);
}

} // namespace lrperc::cli
