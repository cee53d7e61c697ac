#include "app/cli/cluster/Messages.h"

#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <climits>
#include <mpi.h>
#include <thread>

namespace lrperc::cli {
namespace {

void sendBytes(int rank, Tag tag, QByteArrayView body) {
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Isend(body.data(), static_cast<int>(body.size()), MPI_BYTE, rank, static_cast<int>(tag),
              MPI_COMM_WORLD, &request);
    Backoff backoff;
    for (int done = 0; MPI_Test(&request, &done, MPI_STATUS_IGNORE) == MPI_SUCCESS && done == 0;)
        backoff.sleep();
}

// Packer and Unpacker go through the same lists of fields, so the two directions cannot drift apart.
// Values travel as their bytes: all ranks run one build on one kind of processor.

struct Packer {
    QByteArray body;

    template <typename Value>
    void operator()(const Value& value) {
        static_assert(std::is_trivially_copyable_v<Value>);
        body.append(reinterpret_cast<const char*>(&value), sizeof value);
    }
    template <typename List>
    void length(const List& list) {
        (*this)(static_cast<std::size_t>(list.size()));
    }
    template <typename List>
    void values(const List& list) {
        length(list);
        body.append(reinterpret_cast<const char*>(list.data()), list.size() * sizeof *list.data());
    }
    void declared(const Parameters& parameters) {
        for (const ParameterSpec& spec : systemOf(parameters.model).parameters())
            (*this)(valueOf(parameters, spec.name).value_or(NAN));
    }
};

struct Unpacker {
    QByteArrayView rest;

    void take(void* target, std::size_t bytes) {
        if (bytes > static_cast<std::size_t>(rest.size()))
            throw std::runtime_error("An MPI message is shorter than its content.");
        std::copy_n(rest.data(), bytes, static_cast<char*>(target));
        rest = rest.sliced(bytes);
    }
    template <typename Value>
    void operator()(Value& value) {
        take(&value, sizeof value);
    }
    template <typename List>
    void length(List& list) {
        std::size_t size = 0;
        (*this)(size);
        list.resize(size);
    }
    template <typename List>
    void values(List& list) {
        length(list);
        take(list.data(), list.size() * sizeof *list.data());
    }
    void declared(Parameters& parameters) {
        parameters.sigma = 0;
        for (const ParameterSpec& spec : systemOf(parameters.model).parameters()) {
            double value = 0;
            (*this)(value);
            if (!std::isnan(value))
                setValue(parameters, spec.name, value);
        }
    }
};

void transferTasks(auto& transfer, auto& tasks) {
    transfer.length(tasks);
    for (auto& task : tasks) {
        transfer(task.size);
        transfer(task.first);
        transfer(task.count);
        transfer(task.bin.count);
        transfer.values(task.bin.sums);
        transfer.values(task.bin.state);
    }
}

void transferWork(auto& transfer, auto& work) {
    auto& parameters = work.batch.parameters;
    transfer(parameters.model);
    transfer.declared(parameters);
    transfer(parameters.boundary);
    transfer.values(parameters.sizes);
    transfer(parameters.grid);
    transfer(parameters.sampling);
    transfer(work.batch.seed);
    transfer(work.threads);
    transferTasks(transfer, work.batch.tasks);
}

void transferReply(auto& transfer, auto& reply) {
    transfer(reply.complete);
    transfer.values(reply.failure);
    transferTasks(transfer, reply.tasks);
}

} // namespace

void sendMessage(int rank, const Message& message) {
    if (message.body.size() > INT_MAX)
        throw Failure(
            Tr::tr("A batch is too large for an MPI message. Use more processes or fewer grid points."));
    sendBytes(rank, message.tag, message.body);
}

void sendTag(int rank, Tag tag) {
    sendBytes(rank, tag, {});
}

std::optional<Message> pollMessage(int rank) {
    int arrived = 0;
    MPI_Status status{};
    MPI_Iprobe(rank, MPI_ANY_TAG, MPI_COMM_WORLD, &arrived, &status);
    if (arrived == 0)
        return {};
    int length = 0;
    MPI_Get_count(&status, MPI_BYTE, &length);
    Message message{static_cast<Tag>(status.MPI_TAG), QByteArray(length, Qt::Uninitialized)};
    MPI_Recv(message.body.data(), length, MPI_BYTE, rank, status.MPI_TAG, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    return message;
}

Message awaitMessage(int rank) {
    for (Backoff backoff;; backoff.sleep())
        if (std::optional<Message> message = pollMessage(rank))
            return std::move(*message);
}

void Backoff::sleep() {
    std::this_thread::sleep_for(m_pause);
    m_pause = std::min(m_pause + m_pause / 8, std::chrono::microseconds(2000));
}

QByteArray pack(const Work& work) {
    Packer packer;
    transferWork(packer, work);
    return packer.body;
}

QByteArray pack(const Reply& reply) {
    Packer packer;
    transferReply(packer, reply);
    return packer.body;
}

Work unpackWork(const QByteArray& body) {
    Work work;
    Unpacker unpacker{body};
    transferWork(unpacker, work);
    return work;
}

Reply unpackReply(const QByteArray& body) {
    Reply reply;
    Unpacker unpacker{body};
    transferReply(unpacker, reply);
    return reply;
}

} // namespace lrperc::cli
