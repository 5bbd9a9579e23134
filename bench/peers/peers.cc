#include "peers/peers.h"
