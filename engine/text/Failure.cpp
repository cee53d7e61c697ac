#include "engine/text/Failure.h"

#include "engine/text/Tr.h"

#include <system_error>

namespace lrperc {

QString messageOf(const std::exception& error) {
    if (const auto* failure = dynamic_cast<const Failure*>(&error))
        return failure->message();
    if (dynamic_cast<const std::bad_alloc*>(&error) || dynamic_cast<const std::length_error*>(&error))
        return Tr::tr("Memory ran out. Use smaller sizes or fewer threads.");
    if (dynamic_cast<const std::system_error*>(&error))
        return Tr::tr("The system would not start another thread. Use fewer threads.");
    return Tr::tr("This step failed through a fault in lrperc, not in your input. Please report the settings "
                  "that led to it.");
}

} // namespace lrperc
