#pragma once

#include <QString>
#include <stdexcept>

namespace lrperc {

/// Something the user gave is wrong: status 2 on the command line, an inline message in the window.
class InputError : public std::runtime_error {
public:
    /// `option` is the command-line name without dashes ("sigma"), or empty when no one option is at fault.
    /// `message` is a translated plain-text sentence that reads well without the option before it.
    InputError(QString option, const QString& message)
        : std::runtime_error(message.toStdString()), m_option(std::move(option)) {}

    const QString& option() const { return m_option; }
    QString message() const { return QString::fromUtf8(what()); }

private:
    QString m_option;
};

} // namespace lrperc
