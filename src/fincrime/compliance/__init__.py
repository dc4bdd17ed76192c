"""What a compliance officer sees and hands on."""
