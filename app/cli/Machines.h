#pragma once

#include "engine/runner/Executor.h"

#include <QStringList>
#include <memory>
#include <optional>

namespace lrperc::cli {

/// How this process was started.
enum class Company {
    Alone,    ///< By itself, also within a job that has room for more, or as an independent task.
    MpiRanks, ///< As one of several by a launcher that connects them.
    Strangers ///< As one of several tasks of srun that have no means to reach each other.
};

/// Reads from the environment what the launcher, if there was one, has left there.
Company companyOfProcess();

/// Where batches run: in this process, or in all the processes that mpirun or srun started.
class Machines {
public:
    virtual ~Machines() = default;

    /// Only the driver reads the command line, prints and writes files. The others call serve().
    virtual bool isDriver() const { return true; }
    /// Works for the driver until it is done.
    virtual void serve() {}
    /// Throws an InputError if the processes were not all started with the same command line.
    virtual void checkSameOptions() const {}
    /// Throws an InputError if other processes would repeat this one's work and write its file.
    virtual void checkConnected() const {}
    /// Returns the threads that suit this process.
    virtual int threads() const;
    /// Returns how many of the processes share this machine's memory.
    virtual int localProcesses() const { return 1; }
    /// `threads` is for each process; empty lets each take what suits it.
    virtual std::unique_ptr<Executor> makeExecutor(std::optional<int> threads);
};

/// Starts MPI only when a launcher has started several processes. They then compare their `arguments`.
std::unique_ptr<Machines> connectMachines(const QStringList& arguments = {});

} // namespace lrperc::cli
