#pragma once

#include <QString>
#include <stdexcept>

namespace lrperc {

/// An exception whose text is a translated sentence, written for the user.
class Failure : public std::runtime_error {
public:
    explicit Failure(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// Returns a translated sentence for any exception. The wording of a library is never passed on.
QString messageOf(const std::exception& error);

/// Reports wrong input. The command line exits with status 2, and a form shows the message beside its field.
class InputError : public Failure {
public:
    /// `option` is the command-line name without dashes ("sigma"), or empty when no one option is at fault.
    /// `message` is a translated plain-text sentence that reads well without the option before it.
    InputError(QString option, const QString& message) : Failure(message), m_option(std::move(option)) {}

    const QString& option() const { return m_option; }

private:
    QString m_option;
};

} // namespace lrperc
