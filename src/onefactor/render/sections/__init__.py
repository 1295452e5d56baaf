"""What the report says: one module for each section, and the sentences that several share."""
