"""How the loops that numpy cannot do are compiled."""

import numba

kernel = numba.njit(cache=True, nogil=True, fastmath=True, error_model="numpy")
# For kernels that make no arrays. Counting references would take most of their time.
inner = numba.njit(cache=True, nogil=True, fastmath=True, error_model="numpy", _nrt=False)
