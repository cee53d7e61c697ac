#pragma once

#include <QCoreApplication>

namespace lrperc {

/// The translation context of text outside a QObject: `Tr::tr("…")`.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

} // namespace lrperc
