#include "app/cli/Checkpoints.h"

#include "app/cli/Console.h"
#include "app/common/StudyOptions.h"
#include "engine/model/Tr.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <utility>

namespace lrperc::cli {
namespace {

constexpr double checkpointSeconds = 5;

/// Empty if there is no such file.
QByteArray digestOfFile(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Md5);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result()
                                                                                             : QByteArray();
}

/// "a.lrperc" gives "a-2.lrperc", or the first higher number that is free.
QString freePathBeside(const QString& path) {
    const QString suffix = ".lrperc";
    const QString stem = path.endsWith(suffix) ? path.chopped(suffix.size()) : path;
    for (int number = 2;; ++number)
        if (QString candidate = stem + '-' + QString::number(number) + suffix; !QFileInfo::exists(candidate))
            return candidate;
}

} // namespace

Checkpoints::Checkpoints(QString path)
    : m_wantedPath(path), m_path(path), m_digest(digestOfFile(path)), m_reportedPath(std::move(path)) {}

bool Checkpoints::due(double now) {
    const double batchSeconds = now - std::exchange(m_observedAt, now);
    if (m_saving.valid() && m_saving.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        return false;
    collect();
    // A study is whole only between batches, so save now if the next batch would end too late.
    return !m_failed && now + batchSeconds >= m_dueAt;
}

void Checkpoints::beginSave(Document document) {
    m_dueAt = m_observedAt + checkpointSeconds;
    m_saving = std::async(std::launch::async, [this, copy = std::move(document)] { write(copy); });
}

void Checkpoints::save(const Document& document) {
    collect();
    if (m_failed)
        return;
    m_saving = std::async(std::launch::deferred, [&] { write(document); });
    collect();
}

void Checkpoints::write(const Document& document) {
    // Jobs that were given the same --output would otherwise wipe out each other's work. A lock would not do:
    // it outlives kill -9, and cluster file systems often have none.
    if (const QByteArray digest = digestOfFile(m_path); !digest.isEmpty() && digest != m_digest)
        m_path = freePathBeside(m_wantedPath);
    const QByteArray bytes = encodeDocument(document);
    writeFile(m_path, bytes);
    m_digest = QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

void Checkpoints::collect() {
    if (!m_saving.valid())
        return;
    try {
        m_saving.get();
    } catch (const std::exception& error) {
        printMessage(errorLine(error));
        m_failed = true;
        return;
    }
    if (m_path != m_reportedPath)
        printMessage(Tr::tr("Another program has written %1, so this work is kept in %2.")
                         .arg(quotedPath(m_reportedPath), quotedPath(m_path)));
    m_reportedPath = m_path;
}

} // namespace lrperc::cli
