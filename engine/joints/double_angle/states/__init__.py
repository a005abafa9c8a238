"""The limit states. Each gives a utilisation u with u(λN, λV) = λ·u(N, V), so the load can grow by 1/u."""
