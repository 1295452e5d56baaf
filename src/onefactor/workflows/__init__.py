"""Running an audit, verifying one, and regenerating one."""
